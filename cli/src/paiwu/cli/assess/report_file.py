"""report.yaml: what only the operator can write in the execution report."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from paiwu.api.common.v1.common_pb2 import Problem
from paiwu.api.reporting.v1.report_pb2 import Report
from paiwu.api.reporting.v1.reporting_service_pb2 import CreateReportRequest
from paiwu.cli.client import Client
from paiwu.cli.plant_file.notation import PlantDecoder
from paiwu.cli.yaml_files import load_fields, placed, steps_of
from paiwu.common import documents
from paiwu.common.errors import Code, Problems, RefusedError, quoted
from paiwu.gateway.decoding import shown_key, unknown_field

_SECTIONS = ("entries", "explanations", "stated_figures", "tax_rates")
_KEYED = re.compile(r"(entries|explanations)(?:\[\"?(.*?)\"?\]|\.(.*))")


@dataclass
class ReportFile:
    name: str = ""
    written: Report = field(default_factory=Report)
    document: documents.Document = field(default_factory=documents.Document)

    def located(self, problems: Iterable[Problem]) -> list[Problem]:
        fields = ((problem, problem.field.removeprefix("report.")) for problem in problems)
        return [placed(one, self.name, self.document.line(_steps(at)), at) for one, at in fields]


def read_report_file(path: Path, problems: Problems) -> ReportFile:
    if not path.exists():
        return ReportFile()
    result, own = ReportFile(path.name), Problems()
    with own.at(""):
        result.document = load_fields(path)
        sections = result.document.value if isinstance(result.document.value, dict) else {}
        for key, value in sections.items():
            with own.at(shown_key(key)):
                if key not in _SECTIONS:
                    raise unknown_field(key, _SECTIONS)
                PlantDecoder(own).fill(result.written, {key: value})
    problems.errors += result.located(own.errors)
    return result


def draft(api: Client, permit: str, asked: Report, file: ReportFile, remarks: Problems) -> Report:
    """One file serves every period, so an entry that this report lacks is left out, not refused."""
    request = CreateReportRequest(parent=permit, report=file.written)
    request.report.MergeFrom(asked)
    try:
        return api.call(request, Report)
    except RefusedError as refusal:
        if refusal.code != Code.INVALID_ARGUMENT or not file.written.ListFields():
            raise
        unused, faults = Problems(), Problems()
        for problem in refusal.problems:
            key = str(_steps(problem.field)[-1]) if problem.reason == "UNKNOWN_FIELD" else ""
            if key not in request.report.entries:
                faults.errors += file.located([problem])
            else:
                del request.report.entries[key]
                description = f"这份报告没有填写项{quoted(key)}，其内容未写入；请核对键名和报告周期"
                unused.warn("ENTRY_NOT_USED", problem.field, description)
        faults.refuse_if_any()
    remarks.notes += file.located(unused.notes)
    return api.call(request, Report)


def _steps(path: str) -> documents.Path:
    path = path.removeprefix("report.")
    if keyed := _KEYED.fullmatch(path):  # Such a key may hold dots.
        return keyed[1], keyed[2] or keyed[3] or ""
    return steps_of(path)
