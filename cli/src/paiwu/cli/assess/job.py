"""The steps of `paiwu assess`, all through the REST API."""

import os
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path

from paiwu.api.accounting.v1.accounting_service_pb2 import UploadFilesRequest, UploadHeader
from paiwu.api.compliance.v1.compliance_service_pb2 import VERDICT_UNDETERMINED
from paiwu.api.registry.v1.registry_service_pb2 import Permit
from paiwu.api.reporting.v1 import reporting_service_pb2 as reporting
from paiwu.api.reporting.v1.report_pb2 import Format, Report
from paiwu.cli.assess import permits, report_file
from paiwu.cli.assess.inputs import Inputs, checked_inputs
from paiwu.cli.assess.results import Results, judge
from paiwu.cli.assess.summary import print_summary
from paiwu.cli.assess.tables import tables
from paiwu.cli.client import Client
from paiwu.cli.folder import DataFile
from paiwu.cli.stack import throw_away_server
from paiwu.cli.terminal import problem_line, step
from paiwu.common.errors import BadValueError, Problems, RefusedError, quoted
from paiwu.common.periods import Period, now, parse_reporting_period

_FORMATS = {name.removeprefix("FORMAT_").lower(): value for name, value in Format.items() if value}
_CONCENTRATION_KINDS = ("hourly", "daily", "sample_mean", "minimum", "maximum")


@dataclass(frozen=True)
class Job:
    folder: Path
    period: Period
    out: Path
    formats: list[str]
    correction_reason: str

    @classmethod
    def of(
        cls, folder: Path, period: str, out: Path, formats: list[str], correction_reason: str
    ) -> "Job":
        problems = Problems()
        if not folder.is_dir():
            problems.add("FOLDER_MISSING", str(folder), "没有这个文件夹")
        with problems.at("--period"):
            parsed = parse_reporting_period(period)
            if parsed.start > now().date():
                raise BadValueError("PERIOD_NOT_STARTED", f"时段 {parsed.label} 尚未开始")
        nearest = next(path for path in (out.absolute(), *out.absolute().parents) if path.exists())
        if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
            problems.add("CANNOT_WRITE", "--out", f"{nearest} 不是可以写入的文件夹")
        named = [name.strip().lower() for listed in formats for name in listed.split(",")]
        for unknown in (name for name in named if name not in _FORMATS):
            description = f"没有{quoted(unknown)}这种格式，可选：{'、'.join(_FORMATS)}"
            problems.add("UNKNOWN_CHOICE", "--format", description)
        problems.refuse_if_any()
        return cls(folder, parsed, out, list(dict.fromkeys(named or _FORMATS)), correction_reason)


def run(job: Job, server: str, token: str) -> None:
    remarks = Problems()
    with ExitStack() as resources:
        with step("连接服务器" if server else "启动临时服务"):
            opened = closing(Client(server, token)) if server else throw_away_server()
            api = resources.enter_context(opened)
        with step("检查输入"):
            inputs = checked_inputs(job.folder, job.out, job.period, api)
        remarks.notes += inputs.notes
        permit = _permit_on_server(api, job, inputs, remarks) if server else _issue(api, inputs)
        _upload(api, permit, inputs, job.correction_reason, remarks)
        with step("核算排放量，判定合规"):
            results = judge(api, permit, job.period)
        if inputs.files:
            _warn_of_an_empty_period(results, remarks)
        report = _draft(api, results, inputs.report_file, remarks)
        files = tables(results)
        if report is not None:
            files |= _downloads(api, report, job.formats)
    receipt = "".join(f"{problem_line(remark)}\n" for remark in remarks.notes)
    # All at the end, so that a run cut short does not mix its files with the last run's.
    written = _write(job.out, files | {"receipt.txt": receipt.encode("utf-8-sig")})
    print_summary(results, remarks.notes, written)


def _issue(api: Client, inputs: Inputs) -> Permit:
    with step("登记企业，核发许可证"):
        return permits.issue(api, inputs.plant_file)


def _permit_on_server(api: Client, job: Job, inputs: Inputs, remarks: Problems) -> Permit:
    permit = permits.find(api, inputs.plant_file)
    _rehearse(inputs, inputs.files if permit is None else [], job.period)
    if permit is None:
        return _issue(api, inputs)
    if permits.differs(api, permit, inputs.plant_file):
        description = "与服务器上的许可证不一致；以许可证为准，修改许可证须申请变更"
        remarks.warn("PERMIT_DIFFERS", inputs.plant_file.name, description)
    return permit


def _rehearse(inputs: Inputs, files: list[DataFile], period: Period) -> None:
    """Files can be checked only against a permit, and what a server stores is there for good."""
    has_writing = bool(inputs.report_file.written.ListFields())
    if not (files or has_writing):
        return
    with step("在本机检查文件"), throw_away_server() as api:
        try:
            permit = permits.issue(api, inputs.plant_file)
        except RefusedError:
            return  # The server accepted this plant: it has rulebooks that we lack.
        if files:
            api.upload(UploadHeader(parent=permit.name, validate_only=True), files)
        if has_writing:
            asked = Report(period=period.label)
            report_file.draft(api, permit.name, asked, inputs.report_file, Problems())


def _upload(api: Client, permit: Permit, inputs: Inputs, reason: str, remarks: Problems) -> None:
    if not inputs.files:
        remarks.warn("NO_DATA", "", "文件夹中没有数据文件；自动监测数据应放在 automatic 文件夹中")
    elif not api.may(UploadFilesRequest):
        remarks.warn("NOT_UPLOADED", "", "令牌无权上传，判定只依据服务器上已有的数据")
    else:
        with step(f"上传并检查 {len(inputs.files)} 个数据文件"):
            header = UploadHeader(parent=permit.name, correction_reason=reason)
            remarks.notes += api.upload(header, inputs.files).notes


def _warn_of_an_empty_period(results: Results, remarks: Problems) -> None:
    """Files of another year would otherwise pass for a plant that never monitored."""
    means = [c for c in results.assessment.conditions if c.limit.kind in _CONCENTRATION_KINDS]
    is_lacking = any(c.verdict == VERDICT_UNDETERMINED and not c.not_yet_due for c in means)
    if is_lacking and not any(condition.judged_count for condition in means):
        description = (
            f"数据文件中没有 {results.period.label} 的有效浓度；"
            "请核对 --period，各文件的起止时间见 receipt.txt"
        )
        remarks.warn("NO_DATA_IN_PERIOD", "", description)


def _draft(
    api: Client, results: Results, file: report_file.ReportFile, remarks: Problems
) -> Report | None:
    if not api.may(reporting.CreateReportRequest):
        remarks.warn("NO_REPORT", "", "令牌无权编制执行报告，只写出三张表")
        return None
    if file.name and not api.may(reporting.UpdateReportRequest):
        remarks.warn("FILE_NOT_READ", file.name, "其内容只能由排污单位填写，未写入报告")
        file = report_file.ReportFile()
    with step("编制执行报告"):
        asked = Report(assessment=results.assessment.name)
        return report_file.draft(api, results.permit.name, asked, file, remarks)


def _downloads(api: Client, report: Report, formats: list[str]) -> dict[str, bytes]:
    files = {}
    for name in formats:
        with step(f"生成 {name} 报告"):
            download = reporting.DownloadReportRequest(name=report.name, format=_FORMATS[name])
            file_name, content = api.download(download)
        # Only the suffix is the server's, so that it cannot choose where we write.
        files[f"report{Path(file_name).suffix}"] = content
    return files


def _write(folder: Path, files: dict[str, bytes]) -> list[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return [folder / name for name in files]
