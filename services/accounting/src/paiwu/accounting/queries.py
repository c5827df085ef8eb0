"""Answers drawn from a permit's log, at the basis that the caller pins or else at the newest."""

from collections.abc import Iterator
from dataclasses import dataclass

from paiwu.accounting.devices.folding import Folder
from paiwu.accounting.ledger.checking import check_ledger
from paiwu.accounting.log import Log, logbook_of
from paiwu.accounting.open_log import OpenLog, spanning
from paiwu.accounting.periods import (
    check_close_together,
    hull,
    month_numbers,
    read_period,
    read_periods,
    whole_years,
)
from paiwu.accounting.permits import Permits
from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.rules.concentrations import add_concentrations
from paiwu.accounting.rules.emissions import emissions
from paiwu.accounting.rules.furnaces import furnace_series
from paiwu.accounting.rules.records import events_in, records_of
from paiwu.accounting.rules.snapshot import Snapshot
from paiwu.accounting.store import Store
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.ledger_service_pb2 import CheckLedgerRequest
from paiwu.api.accounting.v1.records_pb2 import Records, Series
from paiwu.common.admission import streaming
from paiwu.common.errors import argument
from paiwu.common.names import permit_number
from paiwu.common.periods import Period, midnight, now, parse_time, unix_seconds, whole_hour
from paiwu.common.requests import pinned

# The last half-year's means and most windows lie before a year; a gap may run on after it.
_MONTHS_BEFORE, _MONTHS_AFTER = 6, 1


@dataclass(frozen=True)
class Queries:
    store: Store
    permits: Permits
    folder: Folder

    def emissions(self, request: api.ComputeEmissionsRequest) -> api.ComputeEmissionsResponse:
        periods = read_periods(request.periods)
        opened = self._open(request.parent, request.basis)

        def answer(snapshot: Snapshot) -> api.ComputeEmissionsResponse:
            found = emissions(
                snapshot, periods, brief=request.brief, permitted_only=request.permitted_only
            )
            return api.ComputeEmissionsResponse(emissions=list(found), basis=opened.basis)

        years = month_numbers(whole_years(hull(periods)))
        return opened.answer(answer, years, _with_margins(years))

    def concentrations(
        self, request: api.ComputeConcentrationsRequest
    ) -> api.ComputeConcentrationsResponse:
        period = read_period(request.period)
        opened = self._open(request.parent, request.basis)

        def answer(snapshot: Snapshot) -> api.ComputeConcentrationsResponse:
            found = api.ComputeConcentrationsResponse(basis=opened.basis)
            _fill_concentrations(found, snapshot, period)
            return found

        return opened.answer(answer, month_numbers(hull(period.quarters())))

    def records(self, request: api.QueryRecordsRequest) -> api.QueryRecordsResponse:
        period = read_period(request.period)
        opened = self._open(request.parent, request.basis)
        quarters = month_numbers(hull(period.quarters()))  # A stop is tested against its quarter.
        found = opened.answer(lambda snapshot: records_of(snapshot, period), quarters)
        found.basis.CopyFrom(opened.basis)
        return found

    def evidence(self, request: api.GatherEvidenceRequest) -> api.GatherEvidenceResponse:
        period = read_period(request.period)
        window = read_period(request.records_period or request.period, "records_period")
        periods = read_periods(request.emission_periods or [request.period], "emission_periods")
        years = whole_years(hull(periods))
        needed = month_numbers(hull([years, *window.quarters(), *period.quarters()]))
        with argument("period"):
            check_close_together([period, window, *periods])
        opened = self._open(request.parent, request.basis)
        if opened.unfolded:  # An assessment must be replayable: fold them, or fail as that does.
            self.folder.fold(opened.number)
            return self.evidence(request)

        def answer(snapshot: Snapshot) -> api.GatherEvidenceResponse:
            found = api.GatherEvidenceResponse(
                emissions=emissions(snapshot, periods, brief=True, permitted_only=True),
                records=records_of(snapshot, window),
            )
            _fill_concentrations(found.concentrations, snapshot, period)
            return found

        found = opened.answer(answer, needed, spanning(needed, _with_margins(month_numbers(years))))
        found.concentrations.basis.CopyFrom(opened.basis)
        found.records.basis.CopyFrom(opened.basis)
        pins = CheckLedgerRequest(parent=request.parent, log_position=opened.position)
        if request.HasField("ledger_position"):
            pins.ledger_position = request.ledger_position
        with self.store.database.read() as session:
            found.ledger.CopyFrom(
                check_ledger(session, pins, opened.history, period, opened.as_of, {})
            )
        return found

    def readings(self, request: api.ExportReadingsRequest) -> Iterator[Series]:
        number, period = permit_number(request.parent), read_period(request.period)
        names = Names(self.permits.history(number))
        unfolded = self.folder.fold_for_reading(number, request)
        with argument("outlet"):
            outlet = names.point(request.outlet).code if request.outlet else ""
        with self.store.database.engine.connect() as connection:
            position = pinned(request, "log_position", Log(connection, number).head())
        first, end = (unix_seconds(midnight(day)) for day in (period.start, period.end))
        for month in month_numbers(period):
            with self.store.database.engine.connect() as connection:
                packed = Log(connection, number, unfolded).packed(range(month, month + 1), position)
            with streaming(packed.streaming_bytes):
                for place, block in packed.one_by_one():
                    own = block.at((first <= block.times) & (block.times < end))
                    if outlet in ("", place.outlet) and own.count:
                        yield own.series(place)

    def _open(self, parent: str, basis: api.Basis) -> OpenLog:
        number = permit_number(parent)
        with argument("basis.as_of"):
            moment = parse_time(basis.as_of) if basis.as_of else now()
        as_of = whole_hour(moment)
        history = self.permits.history(number, basis.permit_revision)
        unfolded = self.folder.fold_for_reading(number, basis)
        database = self.store.database
        with database.engine.connect() as connection:
            log = Log(connection, number, unfolded)
            extent = log.extent()
            position = pinned(basis, "log_position", extent.head)
            packed = log.packed_entries(position) if extent.has_entries else []
        entries = logbook_of(packed).current() if packed else Records()
        return OpenLog(database, number, history, as_of, position, extent.months, entries, unfolded)


def _fill_concentrations(
    answer: api.ComputeConcentrationsResponse, snapshot: Snapshot, period: Period
) -> None:
    add_concentrations(answer, snapshot, period)
    answer.furnaces.extend(furnace_series(snapshot, period))
    answer.events.extend(events_in(snapshot.entries.events, whole_years(period)))


def _with_margins(months: range) -> range:
    return range(months.start - _MONTHS_BEFORE, months.stop + _MONTHS_AFTER)
