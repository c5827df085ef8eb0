"""Work that has a bound but no baseline: long histories, minute data, reports and long lists."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from statistics import median

from benchmarks import stack_years
from benchmarks.bench import LARGE_REGION, SMALL_REGION, Bench
from benchmarks.deployment import Running
from benchmarks.measuring import Timing, check, median_seconds, middle, timed
from benchmarks.uploading import file_messages
from paiwu.api.accounting.v1 import accounting_service_pb2 as accounting
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.registry.v1 import registry_service_pb2 as registry
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.api.reporting.v1 import reporting_service_pb2 as reporting
from paiwu.api.reporting.v1.report_pb2 import Format, Report
from paiwu.api.reporting.v1.reporting_service_pb2_grpc import ReportingServiceStub
from paiwu.common.settings import DEFAULT_ADDRESSES

# Credit codes start with H9. Each permit is copied under 99 pairs of digits.
_PAIRS = "(SELECT to_char(n, 'FM00') AS k FROM generate_series(1, 99) n) pairs"
_MULTIPLY = f"""
    INSERT INTO registry_permits (number, enterprise, region, start, timeline, summary)
    SELECT k || substr(number, 3), k || substr(enterprise, 3), region, start, timeline, summary
    FROM registry_permits, {_PAIRS};
    INSERT INTO registry_listings (heading, position, record)
    SELECT replace(heading, left(record, 18), k || substr(record, 3, 16)),
        replace(position, record, k || substr(record, 3)), k || substr(record, 3)
    FROM registry_listings, {_PAIRS} WHERE heading LIKE 'permits/%' ORDER BY 1, 2
"""


def run(bench: Bench) -> None:
    """This adds permits, so it must come last."""
    print()
    _ = bench.permits
    bench.empty_accounting()
    with bench.deployment.running(*DEFAULT_ADDRESSES) as running:
        _minute_data(bench, running)
        _history(bench, running)
        _annual_report(bench, running)
    _list_pages(bench)


def _minute_data(bench: Bench, running: Running) -> None:
    end = "2026" if bench.scale >= 1 else "2025-02"
    readings, path = stack_years.invent(0, ("2025", end), minutes=1), bench.folder / "minutes.csv"
    path.write_bytes(readings.csv())
    upload = AccountingServiceStub(running.channel("accounting")).UploadFiles
    timings: list[Timing] = []
    with timed(timings):
        receipt = running.call(upload, file_messages(bench.permits[0], path))
    check(receipt.accepted_count == 5 * len(readings.steps), "minute readings are missing")
    what = f"Upload {len(readings.steps):,} rows of minute data"
    bench.report.figure(what, middle(timings), "s")
    bench.report.figure(what, running.process("accounting").peak_megabytes, "MB", 1000)


def _store(running: Running, permit: str, readings: stack_years.Readings) -> None:
    request = accounting.CreateBatchRequest(parent=permit)
    request.batch.records.series.append(readings.series())
    running.call(AccountingServiceStub(running.channel("accounting")).CreateBatch, request)


def _history(bench: Bench, running: Running) -> None:
    """Six months against sixty, which is a permit's whole term."""
    compute, seconds = AccountingServiceStub(running.channel("accounting")).ComputeEmissions, []
    for first in ("2025-07", "2021-01"):
        [permit] = bench.issue(running, [LARGE_REGION], f"{first}-01")
        _store(running, permit, stack_years.invent(0, (first, "2026")))
        request = accounting.ComputeEmissionsRequest(parent=permit, periods=[f"{first}/2025-12"])
        methods = {emission.method for emission in running.call(compute, request).emissions}
        check(methods == {"automatic"}, f"the history was accounted by {methods}")
        seconds.append(median_seconds(partial(running.call, compute, request), 5 * bench.rounds))
    bench.report.figure("Account sixty months", 1000 * seconds[1], "ms")
    bench.report.figure("Ten times the history", seconds[1] / seconds[0], "×", 12)


def _annual_report(bench: Bench, running: Running) -> None:
    stub = ReportingServiceStub(running.channel("reporting"))
    permits, names = bench.issue(running, [LARGE_REGION] * bench.rounds, "2025-01-01"), []
    for stack, permit in enumerate(permits):
        _store(running, permit, stack_years.invent(stack))

    def draft() -> None:
        request = reporting.CreateReportRequest(parent=permits.pop(), report=Report(period="2025"))
        names.append(running.call(stub.CreateReport, request).name)

    def download(kind: str, reports: list[str]) -> None:
        request = reporting.DownloadReportRequest(name=reports.pop(), format=Format.Value(kind))
        chunks = running.call(stub.DownloadReport, request)
        check(b"".join(chunk.chunk for chunk in chunks), f"the report in {kind} is empty")

    bench.report.figure("Draft an annual report", 1000 * median_seconds(draft, bench.rounds), "ms")
    for kind in Format.keys()[1:]:
        seconds = median_seconds(partial(download, kind, names.copy()), bench.rounds)
        bench.report.figure(f"Render it in {kind.removeprefix('FORMAT_')}", 1000 * seconds, "ms")


def _list_pages(bench: Bench) -> None:
    """Two registries are asked in turn, so that a slow moment of the machine falls on both."""
    crowded = bench.databases.copy("registry", "crowded")
    with bench.databases.connect("crowded") as connection:
        connection.execute(_MULTIPLY)
        [(count,)] = connection.execute("SELECT count(*) FROM registry_permits")
    bench.databases.settle("registry", "crowded")
    with (
        bench.deployment.running("registry") as few,
        bench.deployment.running("registry", database_url=crowded) as many,
    ):
        pairs = list(zip(_pages(few), _pages(many), strict=True)) * 5 * bench.rounds
        seconds = [[median_seconds(page, 1) for page in pair] for pair in pairs]
    for permits, own in zip((count // 100, count), zip(*seconds, strict=True), strict=True):
        bench.report.figure(f"A page of 50 among {permits:,} permits", 1000 * median(own), "ms")


def _pages(running: Running) -> Iterator[Callable[[], object]]:
    """The first and second page under each filter."""
    ask = partial(running.call, RegistryServiceStub(running.channel("registry")).ListPermits)
    states = (registry.PERMIT_STATE_UNSPECIFIED, registry.PERMIT_STATE_IN_FORCE)
    for region, state, book in product(("", SMALL_REGION), states, ("", "HJ 953")):
        request = registry.ListPermitsRequest(region_code=region, state=state, specification=book)
        first = ask(request)
        check(first.permits, f"nothing is listed for {request}")
        second = registry.ListPermitsRequest(page_token=first.next_page_token)
        second.MergeFrom(request)
        yield from (partial(ask, request), partial(ask, second))
