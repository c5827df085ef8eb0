"""Inspections, disclosures and filings: one log for each permit, which an assessment pins."""

from collections.abc import Sequence
from typing import Any, TypeVar

from grpc import ServicerContext
from sqlalchemy import bindparam
from sqlmodel import Session, col, select

from paiwu.api.compliance.v1 import record_service_pb2 as api
from paiwu.api.compliance.v1.record_service_pb2 import Disclosure, Filing, Inspection
from paiwu.api.compliance.v1.record_service_pb2_grpc import RecordServiceServicer
from paiwu.api.registry.v1.registry_service_pb2 import Permit
from paiwu.common.calls import caller
from paiwu.common.names import last_id, permit_number
from paiwu.common.paging import page, page_of
from paiwu.common.periods import Period, now
from paiwu.common.requests import pack, unpack
from paiwu.common.tables import owner
from paiwu.compliance.evidence import Evidence
from paiwu.compliance.rules import records as rules
from paiwu.compliance.rules.case import Papers
from paiwu.compliance.store import RecordRow, Store, take_turn

Written = TypeVar("Written", Inspection, Disclosure)
_KINDS = {Inspection: "inspection", Disclosure: "disclosure", Filing: "filing"}
_RECORDS = (
    select(RecordRow.position, RecordRow.kind, RecordRow.body)
    .where(RecordRow.number == bindparam("number"))
    .order_by(col(RecordRow.position))
)


def papers_of(session: Session, number: str, up_to: int | None = None) -> Papers:
    papers = Papers()
    for row in session.connection().execute(_RECORDS, {"number": number}).all():
        if up_to is not None and row.position > up_to:
            break
        papers.position = row.position
        if row.kind == _KINDS[Inspection]:
            papers.inspections.append(unpack(Inspection, row.body))
        elif row.kind == _KINDS[Disclosure]:
            papers.disclosures.append(unpack(Disclosure, row.body))
        else:
            filing = unpack(Filing, row.body)
            papers.filings[filing.period] = filing
    return papers


class RecordServicer(RecordServiceServicer):
    def __init__(self, store: Store, evidence: Evidence) -> None:
        self._store = store
        self._evidence = evidence

    def CreateInspection(
        self, request: api.CreateInspectionRequest, context: ServicerContext
    ) -> Inspection:
        permit = self._permit(request)

        def work(session: Session) -> Inspection:
            papers = _own_turn(session, permit)
            given, today = request.inspection, now().date()
            inspection = rules.checked_inspection(given, permit, papers.inspections, today)
            return self._sign(session, permit, papers, inspection)

        return self._store.requests.once(request, Inspection, work)

    def CreateDisclosure(
        self, request: api.CreateDisclosureRequest, context: ServicerContext
    ) -> Disclosure:
        permit = self._permit(request)
        disclosure = rules.checked_disclosure(request.disclosure, now().date())

        def work(session: Session) -> Disclosure:
            return self._sign(session, permit, _own_turn(session, permit), disclosure)

        return self._store.requests.once(request, Disclosure, work)

    def RecordFilings(
        self, request: api.RecordFilingsRequest, context: ServicerContext
    ) -> api.RecordFilingsResponse:
        permit, told = self._permit(request), rules.checked_filings(request.filings)

        def work(session: Session) -> int:
            papers = _own_turn(session, permit)
            known = dict(papers.filings)
            for filing in told:
                known[filing.period] = rules.merged_filing(known.get(filing.period), filing)
            changed = [f for period, f in known.items() if f != papers.filings.get(period)]
            if changed:
                self._append(session, permit, papers, changed)
            return len(changed)

        return api.RecordFilingsResponse(changed_count=self._store.database.write(work))

    def ListInspections(
        self, request: api.ListInspectionsRequest, context: ServicerContext
    ) -> api.ListInspectionsResponse:
        inspections, token = self._page(Inspection, request)
        return api.ListInspectionsResponse(inspections=inspections, next_page_token=token)

    def ListDisclosures(
        self, request: api.ListDisclosuresRequest, context: ServicerContext
    ) -> api.ListDisclosuresResponse:
        disclosures, token = self._page(Disclosure, request)
        return api.ListDisclosuresResponse(disclosures=disclosures, next_page_token=token)

    def ListFilings(
        self, request: api.ListFilingsRequest, context: ServicerContext
    ) -> api.ListFilingsResponse:
        number = last_id(self._permit(request).name)
        with self._store.database.read() as session:
            filings = papers_of(session, number).filings
        ordered = [filings[period] for period in sorted(filings, key=Period.parse)]
        shown, token = page_of(ordered, request)
        return api.ListFilingsResponse(filings=shown, next_page_token=token)

    def _permit(self, request: Any) -> Permit:
        """The registry finds only a permit that the caller may reach."""
        return self._evidence.permit(permit_number(request.parent))

    def _page(self, kind: type[Written], request: Any) -> tuple[list[Written], str]:
        number = last_id(self._permit(request).name)
        query = select(RecordRow).where(RecordRow.number == number, RecordRow.kind == _KINDS[kind])
        with self._store.database.read() as session:
            rows, token = page(session, query, RecordRow.position, request)
        return [unpack(kind, row.body) for row in rows], token

    def _sign(self, session: Session, permit: Permit, papers: Papers, record: Written) -> Written:
        record.name = f"{permit.name}/{_KINDS[type(record)]}s/{papers.position + 1}"
        record.author = caller().subject
        record.create_time.GetCurrentTime()
        self._append(session, permit, papers, [record])
        return record

    def _append(
        self,
        session: Session,
        permit: Permit,
        papers: Papers,
        records: Sequence[Inspection | Disclosure | Filing],
    ) -> None:
        number, entries = last_id(permit.name), []
        for position, record in enumerate(records, papers.position + 1):
            kind, body = _KINDS[type(record)], pack(record)
            session.add(
                RecordRow(number=number, position=position, kind=kind, body=body, **owner(permit))
            )
            entries.append((f"{kind}.recorded", getattr(record, "name", permit.name), record))
        self._store.journal.record_all(session, entries, **owner(permit))


def _own_turn(session: Session, permit: Permit) -> Papers:
    take_turn(session, last_id(permit.name))
    return papers_of(session, last_id(permit.name))
