"""Checking, submitting and returning a report."""

import hashlib
from dataclasses import dataclass

from sqlmodel import Session

from paiwu.api.common.v1.common_pb2 import SEVERITY_ERROR, Problem
from paiwu.api.reporting.v1 import report_pb2
from paiwu.api.reporting.v1 import reporting_service_pb2 as api
from paiwu.api.reporting.v1.report_pb2 import Report
from paiwu.common.calls import caller
from paiwu.common.errors import BadValueError, Code, Problems, RefusedError, argument
from paiwu.common.names import permit_child
from paiwu.common.periods import Period, now
from paiwu.common.requests import Work, check_etag
from paiwu.reporting import report_records as records
from paiwu.reporting.dossiers import Dossiers
from paiwu.reporting.drafts import require_draft
from paiwu.reporting.formats import FILE_TYPES, JSON, Printer
from paiwu.reporting.outbox import enqueue
from paiwu.reporting.rules import drafting
from paiwu.reporting.rules.document import Document
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.public import published
from paiwu.reporting.rules.writing import check_text
from paiwu.reporting.store import ReportRow, Store, take_turn


@dataclass(frozen=True)
class Checked:
    report: Report
    document: Document
    dossier: Dossier
    problems: list[Problem]


@dataclass(frozen=True)
class Filing:
    store: Store
    dossiers: Dossiers
    printer: Printer

    def check(self, name: str, etag: str = "") -> Checked:
        with self.store.database.read() as session:
            row, report = records.find(session, name)
            require_draft(report, etag)
            _check_unfiled(session, row, problems := Problems())
        document = records.document_of(self.store.database, (row.permit, row.serial))
        dossier = self.dossiers.afresh(f"permits/{row.permit}", Period.parse(row.period))
        current, fresh = drafting.draft(dossier, drafting.inputs_of(report), Report())
        if now().date() < (dossier.held or [dossier.period])[-1].end:
            problems.add("PERIOD_NOT_ENDED", "period", "报告周期尚未结束，还不能提交")
        if changed := drafting.differences(document, fresh):
            description = f"起草之后记录有了变化（{'；'.join(changed)}），请先更新草稿并核对"
            problems.add("RECORDS_CHANGED", "assessment", description)
        return Checked(report, document, dossier, [*problems.errors, *current.problems])

    def submit(self, request: api.SubmitReportRequest) -> Work[Report]:
        checked = self.check(request.name, request.etag)
        _refuse_if_any([p for p in checked.problems if p.severity == SEVERITY_ERROR])
        files = {kind: self.printer.render(checked.document, kind) for kind in FILE_TYPES}
        public = published(checked.document, checked.dossier.people, checked.dossier.ledger.people)

        def work(session: Session) -> Report:
            row, report = _in_turn(session, request.name)
            require_draft(report, checked.report.etag)
            problems = Problems()
            _check_unfiled(session, row, problems)
            _refuse_if_any(problems.errors)
            for kind, content in files.items():
                if kind is JSON:  # Frozen as it was drafted, which is what the hash covers.
                    content = records.file_of(session, row, kind.suffix) or content
                records.put_file(session, row, kind.suffix, content)
                sha256 = hashlib.sha256(content).hexdigest()
                report.files.add(format=kind.number, sha256=sha256, size_bytes=len(content))
            records.put_file(session, row, records.PUBLIC, public.json)
            report.state, report.submitter = report_pb2.REPORT_STATE_SUBMITTED, caller().subject
            report.submit_time.GetCurrentTime()
            enqueue(session, row.permit, row.enterprise, row.region)
            return records.save(self.store, session, row, report, "report.submitted")

        return work

    def send_back(self, request: api.ReturnReportRequest) -> Work[Report]:
        with argument("reason"):
            check_text(request.reason)
            if not request.reason.strip():
                raise BadValueError("REQUIRED", "必须填写退回的理由")

        def work(session: Session) -> Report:
            row, report = _in_turn(session, request.name)
            if report.state != report_pb2.REPORT_STATE_SUBMITTED:
                message = "只有已提交、未被退回的报告可以退回"
                raise RefusedError(Code.FAILED_PRECONDITION, "REPORT_NOT_SUBMITTED", message)
            check_etag(request.etag, report.etag)
            report.state, report.return_reason = report_pb2.REPORT_STATE_RETURNED, request.reason
            report.return_time.GetCurrentTime()
            return records.save(self.store, session, row, report, "report.returned")

        return work


def _in_turn(session: Session, name: str) -> tuple[ReportRow, Report]:
    take_turn(session, permit_child(name, "reports")[0])
    return records.find(session, name)


def _check_unfiled(session: Session, row: ReportRow, problems: Problems) -> None:
    filed = records.submissions(session, row.permit).get(row.period)
    if filed and filed.stands:
        description = f"这一周期的报告已经提交（{filed.report}），须由主管部门退回之后才能重新提交"
        problems.add("ALREADY_SUBMITTED", "period", description)


def _refuse_if_any(errors: list[Problem]) -> None:
    if errors:
        message = f"报告有 {len(errors)} 处问题须改正或说明理由，未提交"
        raise RefusedError(Code.FAILED_PRECONDITION, "REPORT_NOT_READY", message, errors)
