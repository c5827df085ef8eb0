"""Stored findings, and the operator's explanations, which follow a finding's id."""

import re
from collections.abc import Sequence

from sqlmodel import Session, col, select

from paiwu.api.compliance.v1 import compliance_service_pb2 as api
from paiwu.api.compliance.v1.compliance_service_pb2 import Explanation, Finding
from paiwu.common.calls import caller
from paiwu.common.errors import BadValueError, argument, not_found, quoted
from paiwu.common.names import permit_child
from paiwu.common.paging import page
from paiwu.common.requests import check_etag, etag_of, pack, unpack
from paiwu.common.tables import owner
from paiwu.compliance.rules.findings import KINDS
from paiwu.compliance.store import (
    AssessmentRow,
    ExplanationRow,
    FindingRow,
    Store,
    assessment_row,
    finding_name,
    take_turn,
)


def findings_page(session: Session, request: api.ListFindingsRequest) -> api.ListFindingsResponse:
    number, serial = permit_child(request.parent, "assessments", "parent")
    with argument("kind"):
        if request.kind and request.kind not in KINDS:
            raise BadValueError("UNKNOWN_CHOICE", f"没有{quoted(request.kind)}这种问题")
    assessment_row(session, number, serial)
    query = select(FindingRow).where(FindingRow.number == number, FindingRow.serial == serial)
    query = query.where(FindingRow.kind == request.kind) if request.kind else query
    rows, token = page(session, query, FindingRow.position, request)
    return api.ListFindingsResponse(findings=_shown(session, number, rows), next_page_token=token)


def finding_named(session: Session, name: str) -> tuple[AssessmentRow, Finding]:
    parent, _, finding_id = name.rpartition("/findings/")
    with argument("name"):
        if not (parent and re.fullmatch("[0-9a-f]{1,64}", finding_id)):
            shape = "permits/{编号}/assessments/{编号}/findings/{编号}"
            raise BadValueError("BAD_NAME", f"资源名{quoted(name)}不合格式，应为 {shape}")
    number, serial = permit_child(parent, "assessments")
    assessment = assessment_row(session, number, serial)
    same = (FindingRow.number == number, FindingRow.serial == serial, FindingRow.id == finding_id)
    if not (rows := session.exec(select(FindingRow).where(*same)).all()):
        raise not_found("问题", name)
    return assessment, _shown(session, number, rows)[0]


def explain(store: Store, session: Session, request: api.ExplainFindingRequest) -> Finding:
    take_turn(session, finding_named(session, request.name)[0].number)
    assessment, found = finding_named(session, request.name)
    check_etag(request.etag, found.explanation.etag)
    explanation = Explanation(
        cause=request.cause, response=request.response, author=caller().subject
    )
    explanation.update_time.GetCurrentTime()
    explanation.etag = etag_of(explanation)
    found.explanation.CopyFrom(explanation)
    whose = owner(assessment)
    session.merge(
        ExplanationRow(number=assessment.number, id=found.id, body=pack(explanation), **whose)
    )
    store.journal.record(session, "finding.explained", found.name, found, **whose)
    return found


def _shown(session: Session, number: str, rows: Sequence[FindingRow]) -> list[Finding]:
    query = select(ExplanationRow.id, ExplanationRow.body).where(
        ExplanationRow.number == number, col(ExplanationRow.id).in_([row.id for row in rows])
    )
    explanations = dict(session.exec(query).all())
    findings = [unpack(Finding, row.body) for row in rows]
    for row, found in zip(rows, findings, strict=True):
        found.name = finding_name(number, row.serial, row.id)
        if row.id in explanations:
            found.explanation.CopyFrom(unpack(Explanation, explanations[row.id]))
    return findings
