"""Answers drawn from a permit's log, at the basis that the caller pins or else at the newest."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from paiwu.accounting.ledger.checking import check_ledger
from paiwu.accounting.log import Log
from paiwu.accounting.open_log import OpenLog, spanning
from paiwu.accounting.permits import Permits
from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.rules.concentrations import add_concentrations
from paiwu.accounting.rules.emissions import emissions
from paiwu.accounting.rules.readings.blocks import month_number
from paiwu.accounting.rules.records import events_in, records_of
from paiwu.accounting.rules.snapshot import Snapshot
from paiwu.accounting.store import Store
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.ledger_service_pb2 import CheckLedgerRequest
from paiwu.api.accounting.v1.records_pb2 import Records, Series
from paiwu.common.errors import BadValueError, Problems, argument
from paiwu.common.names import permit_number
from paiwu.common.periods import (
    Period,
    midnight,
    now,
    parse_time,
    unix_seconds,
)
from paiwu.common.requests import pinned

MAX_PERIODS = 500
MAX_MONTHS = 60
_MAX_MONTHS_IN_ALL = 84  # a permit's term, and twelve months to either side
_TOO_FAR_APART = f"各时段前后相距不能超过 {_MAX_MONTHS_IN_ALL} 个月"
# The last half-year's means and most windows lie before a year; a gap may run on after it.
_MONTHS_BEFORE, _MONTHS_AFTER = 6, 1


@dataclass(frozen=True)
class Queries:
    store: Store
    permits: Permits
    fold: Callable[[str], None]  # brings a permit's live frames into its log

    def emissions(self, request: api.ComputeEmissionsRequest) -> api.ComputeEmissionsResponse:
        periods = _periods(request.periods)
        opened = self._open(request.parent, request.basis)

        def answer(snapshot: Snapshot) -> api.ComputeEmissionsResponse:
            found = emissions(
                snapshot, periods, brief=request.brief, permitted_only=request.permitted_only
            )
            return api.ComputeEmissionsResponse(emissions=list(found), basis=opened.basis)

        years = _months(_years(_hull(periods)))
        return opened.answer(answer, years, _with_margins(years))

    def concentrations(
        self, request: api.ComputeConcentrationsRequest
    ) -> api.ComputeConcentrationsResponse:
        period = _period(request.period)
        opened = self._open(request.parent, request.basis)

        def answer(snapshot: Snapshot) -> api.ComputeConcentrationsResponse:
            found = api.ComputeConcentrationsResponse(basis=opened.basis)
            _fill_concentrations(found, snapshot, period)
            return found

        return opened.answer(answer, _months(_hull(period.quarters())))

    def records(self, request: api.QueryRecordsRequest) -> api.QueryRecordsResponse:
        period = _period(request.period)
        opened = self._open(request.parent, request.basis)
        found = opened.answer(lambda snapshot: records_of(snapshot, period), _months(period))
        found.basis.CopyFrom(opened.basis)
        return found

    def evidence(self, request: api.GatherEvidenceRequest) -> api.GatherEvidenceResponse:
        period = _period(request.period)
        window = _period(request.records_period or request.period, "records_period")
        periods = _periods(request.emission_periods or [request.period], "emission_periods")
        years = _years(_hull(periods))
        needed = _months(_hull([years, window, *period.quarters()]))
        with argument("period"):
            if len(_months(_hull([period, window, *periods]))) > _MAX_MONTHS_IN_ALL:
                raise BadValueError("OUT_OF_RANGE", _TOO_FAR_APART)
        opened = self._open(request.parent, request.basis)

        def answer(snapshot: Snapshot) -> api.GatherEvidenceResponse:
            found = api.GatherEvidenceResponse(
                emissions=emissions(snapshot, periods, brief=True, permitted_only=True),
                records=records_of(snapshot, window),
            )
            _fill_concentrations(found.concentrations, snapshot, period)
            return found

        found = opened.answer(answer, needed, spanning(needed, _with_margins(_months(years))))
        found.concentrations.basis.CopyFrom(opened.basis)
        found.records.basis.CopyFrom(opened.basis)
        pins = CheckLedgerRequest(parent=request.parent, log_position=opened.position)
        if request.HasField("ledger_position"):
            pins.ledger_position = request.ledger_position
        with self.store.database.read() as session:
            found.ledger.CopyFrom(check_ledger(session, pins, opened.history, period, opened.as_of))
        return found

    def readings(self, request: api.ExportReadingsRequest) -> Iterator[Series]:
        number, period = permit_number(request.parent), _period(request.period)
        names = Names(self.permits.history(number))
        self.fold(number)
        with argument("outlet"):
            outlet = names.point(request.outlet).code if request.outlet else ""
        with self.store.database.engine.connect() as connection:
            position = pinned(request, "log_position", Log(connection, number).head())
        first, end = (unix_seconds(midnight(day)) for day in (period.start, period.end))
        for month in _months(period):
            with self.store.database.engine.connect() as connection:
                blocks = Log(connection, number).blocks(range(month, month + 1), position)
            for place, block in blocks.items():
                own = block.at((first <= block.times) & (block.times < end))
                if outlet in ("", place.outlet) and own.count:
                    yield own.series(place)

    def _open(self, parent: str, basis: api.Basis) -> OpenLog:
        number = permit_number(parent)
        with argument("basis.as_of"):
            moment = parse_time(basis.as_of) if basis.as_of else now()
        as_of = moment.replace(minute=0, second=0, microsecond=0)
        history = self.permits.history(number, basis.permit_revision)
        self.fold(number)
        database = self.store.database
        with database.engine.connect() as connection:
            log = Log(connection, number)
            extent = log.extent()
            position = pinned(basis, "log_position", extent.head)
            entries = log.logbook(position).current() if extent.has_entries else Records()
        return OpenLog(database, number, history, as_of, position, extent.months, entries)


def _fill_concentrations(
    answer: api.ComputeConcentrationsResponse, snapshot: Snapshot, period: Period
) -> None:
    add_concentrations(answer, snapshot, period)
    answer.events.extend(events_in(snapshot.entries.events, _years(period)))


def _with_margins(months: range) -> range:
    return range(months.start - _MONTHS_BEFORE, months.stop + _MONTHS_AFTER)


def _parsed(text: str) -> Period:
    period = Period.parse(text)
    if len(_months(period)) > MAX_MONTHS:
        raise BadValueError("OUT_OF_RANGE", f"时段最长 {MAX_MONTHS} 个月")
    return period


def _period(text: str, field: str = "period") -> Period:
    with argument(field):
        return _parsed(text)


def _periods(texts: Sequence[str], field: str = "periods") -> list[Period]:
    with argument(field):
        if not 0 < len(texts) <= MAX_PERIODS:
            raise BadValueError("OUT_OF_RANGE", f"应有 1 至 {MAX_PERIODS} 个时段")
    problems, periods = Problems(), []
    for index, text in enumerate(texts):
        with problems.at(f"{field}[{index}]"):
            periods.append(_parsed(text))
    if periods and len(_months(_hull(periods))) > _MAX_MONTHS_IN_ALL:
        problems.add("OUT_OF_RANGE", field, _TOO_FAR_APART)
    problems.refuse_if_any()
    return list(dict.fromkeys(periods))


def _hull(periods: Sequence[Period]) -> Period:
    return Period(min(period.start for period in periods), max(period.end for period in periods))


def _years(period: Period) -> Period:
    return _hull([Period.year_of(period.start), Period.year_of(period.last)])


def _months(period: Period) -> range:
    return range(month_number(period.start), month_number(period.last) + 1)
