"""Reports as they are stored, with their files."""

import zlib

from sqlmodel import Session, col, select

from paiwu.api.reporting.v1.report_pb2 import REPORT_STATE_DRAFT, REPORT_STATE_SUBMITTED, Report
from paiwu.common.admission import with_memory
from paiwu.common.database import Database
from paiwu.common.names import permit_child
from paiwu.common.periods import from_unix
from paiwu.common.requests import etag_of, pack, unpack
from paiwu.common.tables import owner, visible
from paiwu.reporting.rules.calendar import Submission
from paiwu.reporting.rules.document import Document, read_document
from paiwu.reporting.store import FileRow, ReportRow, Store

_BYTES_PER_BYTE = 20  # of a document in memory, for each of its JSON
PUBLIC = "public"  # the kind of file that holds a submitted report as it is published


def save(store: Store, session: Session, row: ReportRow, report: Report, action: str) -> Report:
    report.etag = ""
    report.etag = etag_of(report)
    summary = _summary_of(report)
    row.state, row.summary, row.body = report.state, pack(summary), pack(report)
    session.add(row)
    store.journal.record(session, action, report.name, summary, **owner(row))
    return report


def find(session: Session, name: str, field: str = "name") -> tuple[ReportRow, Report]:
    row = visible(session.get(ReportRow, permit_child(name, "reports", field)), "报告", name)
    return row, unpack(Report, row.body)


def latest(session: Session, permit: str, period: str) -> Report:
    """An empty one if there is none."""
    query = select(ReportRow.body).where(ReportRow.permit == permit, ReportRow.period == period)
    body = session.exec(query.order_by(col(ReportRow.serial).desc()).limit(1)).first()
    return unpack(Report, body) if body else Report()


def submissions(session: Session, permit: str) -> dict[str, Submission]:
    query = select(ReportRow.summary).where(
        ReportRow.permit == permit, ReportRow.state != REPORT_STATE_DRAFT
    )
    reports = (unpack(Report, summary) for summary in session.exec(query))
    found: dict[str, Submission] = {}
    for report in sorted(reports, key=lambda report: report.submit_time.ToNanoseconds()):
        earlier = found.get(report.period)
        first = earlier.first_time if earlier else from_unix(report.submit_time.seconds)
        found[report.period] = Submission(
            report.name, first, report.state == REPORT_STATE_SUBMITTED
        )
    return found


def put_file(session: Session, row: ReportRow, kind: str, content: bytes) -> None:
    keys = row.model_dump(include={"permit", "serial", "enterprise", "region"})
    session.merge(FileRow(**keys, kind=kind, content=zlib.compress(content, 1)))


def file_of(session: Session, row: ReportRow, kind: str) -> bytes | None:
    found = session.get(FileRow, (row.permit, row.serial, kind))
    return zlib.decompress(found.content) if found else None


def document_of(database: Database, key: tuple[str, int], kind: str = "json") -> Document:
    """It may wait for memory, so it is called with no session open."""

    def content() -> bytes:
        with database.read() as session:
            return zlib.decompress(session.get_one(FileRow, (*key, kind)).content)

    return read_document(with_memory(content(), _BYTES_PER_BYTE))


def _summary_of(report: Report) -> Report:
    summary = Report.FromString(report.SerializeToString())
    for name in ("fields", "problems", "entries", "explanations", "stated_figures"):
        summary.ClearField(name)
    return summary
