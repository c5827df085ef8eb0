"""Drafting, reading and downloading reports."""

from collections.abc import Iterator
from dataclasses import dataclass

from google.protobuf.field_mask_pb2 import FieldMask
from sqlmodel import Session, func, select

from paiwu.api.common.v1.access_pb2 import ROLE_OPERATOR
from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.api.compliance.v1.compliance_service_pb2 import Assessment, GetAssessmentRequest
from paiwu.api.registry.v1.registry_service_pb2 import ListPermitRevisionsRequest
from paiwu.api.reporting.v1 import reporting_service_pb2 as api
from paiwu.api.reporting.v1.report_pb2 import REPORT_STATE_DRAFT, REPORT_STATE_RETURNED, Report
from paiwu.common import paging
from paiwu.common.calls import caller
from paiwu.common.errors import BadValueError, Code, Problems, RefusedError, argument
from paiwu.common.names import permit_child, permit_number
from paiwu.common.periods import Period, parse_reporting_period
from paiwu.common.requests import Work, check_etag, unpack
from paiwu.common.tables import in_scope, owner
from paiwu.reporting import report_records as records
from paiwu.reporting.dossiers import Dossiers
from paiwu.reporting.formats import Printer, file_type
from paiwu.reporting.rules import drafting
from paiwu.reporting.rules.writing import check_input
from paiwu.reporting.store import ReportRow, Store, take_turn


@dataclass(frozen=True)
class Drafts:
    store: Store
    dossiers: Dossiers
    printer: Printer

    def create(self, request: api.CreateReportRequest) -> Work[Report]:
        number, given = permit_number(request.parent), drafting.inputs_of(request.report)
        _inputs(Report(), given, FieldMask())  # Refuses bad text before any peer is asked.
        if given.ListFields():
            caller().require(ROLE_OPERATOR, action="填写只能由排污单位填写的内容")
        assessment = self._assessment(number, request.report)
        with self.store.database.read() as session:
            earlier = records.latest(session, number, assessment.period)
        inputs = _inputs(earlier, given, FieldMask(paths=[f.name for f, _ in given.ListFields()]))
        dossier = self.dossiers.of_report(f"permits/{number}", assessment)
        report, document = drafting.draft(dossier, inputs, given)

        def work(session: Session) -> Report:
            take_turn(session, number)
            previous = records.latest(session, number, report.period)
            if _is_same(previous, report):
                return previous
            # An empty etag would waive the check, and miss a first draft made meanwhile.
            check_etag(earlier.etag or "none", previous.etag or "none")
            newest = select(func.max(ReportRow.serial)).where(ReportRow.permit == number)
            serial = (session.exec(newest).one() or 0) + 1
            keys = {"permit": number, "serial": serial, "period": report.period}
            row = ReportRow.model_validate(keys | owner(dossier.permit))
            report.name, report.previous = f"permits/{number}/reports/{serial}", previous.name
            report.create_time.GetCurrentTime()
            records.put_file(session, row, "json", document.json)
            return records.save(self.store, session, row, report, "report.drafted")

        return work

    def update(self, request: api.UpdateReportRequest) -> Work[Report]:
        name = request.report.name
        with self.store.database.read() as session:
            row, before = records.find(session, name, "report.name")
        require_draft(before, request.report.etag)
        given = drafting.inputs_of(request.report)
        inputs = _inputs(before, given, request.update_mask)
        # Sending back what was read must not be refused for entries that have become unused.
        for key in [k for k in given.entries if given.entries[k] == before.entries.get(k)]:
            del given.entries[key]
        dossier = self.dossiers.afresh(f"permits/{row.permit}", Period.parse(row.period))
        report, document = drafting.draft(dossier, inputs, given)
        report.MergeFrom(
            Report(name=before.name, previous=before.previous, create_time=before.create_time)
        )

        def work(session: Session) -> Report:
            take_turn(session, row.permit)
            current, stored = records.find(session, name)
            check_etag(before.etag, stored.etag)
            records.put_file(session, current, "json", document.json)
            return records.save(self.store, session, current, report, "report.updated")

        return work

    def get(self, name: str) -> Report:
        with self.store.database.read() as session:
            return records.find(session, name)[1]

    def page(self, request: api.ListReportsRequest) -> api.ListReportsResponse:
        number = permit_number(request.parent)
        query = select(ReportRow).where(ReportRow.permit == number, in_scope(ReportRow))
        with self.store.database.read() as session:
            rows, token = paging.page(session, query, ReportRow.serial, request)
        if not rows:  # Refuses a permit that does not exist, or is out of reach.
            asked = ListPermitRevisionsRequest(parent=request.parent, page_size=1)
            self.dossiers.peers.registry.ListPermitRevisions(asked)
        reports = (unpack(Report, row.summary) for row in rows)
        return api.ListReportsResponse(reports=reports, next_page_token=token)

    def download(self, request: api.DownloadReportRequest) -> Iterator[FileChunk]:
        kind = file_type(request.format)
        with self.store.database.read() as session:
            row, report = records.find(session, request.name)
            if (content := records.file_of(session, row, kind.suffix)) is not None:
                return kind.download(report.title, content)
        document = records.document_of(self.store.database, (row.permit, row.serial))
        return kind.download(report.title, self.printer.render(document, kind))

    def _assessment(self, number: str, asked: Report) -> Assessment:
        period = None
        if asked.period or not asked.assessment:
            with argument("report.period"):
                period = parse_reporting_period(asked.period)
        if period and not asked.assessment:
            return self.dossiers.assess(f"permits/{number}", period)
        own, _ = permit_child(asked.assessment, "assessments", "report.assessment")
        found = self.dossiers.peers.compliance.GetAssessment(
            GetAssessmentRequest(name=asked.assessment)
        )
        with argument("report.assessment"):
            if own != number or (period and period.label != found.period):
                raise BadValueError("CONFLICT", "这个判定不是针对该许可证和报告周期的")
        return found


def require_draft(report: Report, etag: str = "") -> None:
    if report.state != REPORT_STATE_DRAFT:
        message = "报告已经提交，不能再改动；被退回之后请重新编制同一周期的报告"
        raise RefusedError(Code.FAILED_PRECONDITION, "REPORT_FROZEN", message)
    check_etag(etag, report.etag)


def _inputs(before: Report, given: Report, mask: FieldMask) -> Report:
    problems = Problems()
    inputs = drafting.merged(before, given, mask, problems)
    check_input(inputs, problems)
    problems.refuse_if_any()
    return inputs


def _is_same(previous: Report, report: Report) -> bool:
    return (
        previous.state != REPORT_STATE_RETURNED
        and previous.content_hash == report.content_hash
        and drafting.inputs_of(previous) == drafting.inputs_of(report)
    )
