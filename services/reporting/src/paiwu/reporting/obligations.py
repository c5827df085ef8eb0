"""The calendar of one permit, and of a region."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from paiwu.api.registry.v1.registry_service_pb2 import ListPermitsRequest
from paiwu.api.reporting.v1 import reporting_service_pb2 as api
from paiwu.api.reporting.v1.report_pb2 import Obligation, ObligationState
from paiwu.common import paging
from paiwu.common.errors import BadValueError, argument
from paiwu.common.names import last_id, permit_number
from paiwu.common.periods import YEARS, Period, now, parse_day, parse_reporting_period
from paiwu.reporting.peers import Peers
from paiwu.reporting.report_records import submissions
from paiwu.reporting.rules.calendar import obligations
from paiwu.reporting.store import Store


@dataclass(frozen=True)
class Calendar:
    store: Store
    peers: Peers

    def of_permit(self, request: api.ListObligationsRequest) -> api.ListObligationsResponse:
        permit, today = f"permits/{permit_number(request.parent)}", _day(request.as_of)
        with argument("period"):
            within = Period.parse(request.period) if request.period else None
        owed = self._owed(permit, YEARS, today)
        chosen = [one for one in owed if not within or within.covers(Period.parse(one.period))]
        page, token = paging.page_of(chosen, request)
        return api.ListObligationsResponse(obligations=page, next_page_token=token)

    def search(self, request: api.SearchObligationsRequest) -> api.ListObligationsResponse:
        today = _day(request.as_of)
        with argument("period"):
            period = parse_reporting_period(request.period)
        with argument("state"):
            if request.state not in ObligationState.values():
                raise BadValueError("UNKNOWN_NAME", "没有这种报送情况")
        listing = ListPermitsRequest(
            page_size=request.page_size,
            page_token=request.page_token,
            region_code=request.region_code,
            expires_from=str(period.start),
        )
        page = self.peers.registry.ListPermits(listing)
        # An exempt period rolls into the next, which may lie in another year.
        years = range(period.start.year - 1, period.start.year + 2)
        found = (
            one
            for permit in page.permits
            for one in self._owed(permit.name, years, today)
            if one.period == period.label and (not request.state or one.state == request.state)
        )
        return api.ListObligationsResponse(obligations=found, next_page_token=page.next_page_token)

    def _owed(self, permit: str, years: range, today: date) -> Iterator[Obligation]:
        spans = self.peers.spans(permit, years)
        with self.store.database.read() as session:
            return obligations(spans, submissions(session, last_id(permit)), today)


def _day(as_of: str) -> date:
    with argument("as_of"):
        return parse_day(as_of) if as_of else now().date()
