"""Much heavy work at once: each process's peak of memory against its manifest's limit."""

import json
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from importlib import import_module
from io import BytesIO
from itertools import cycle
from pathlib import Path
from statistics import median
from typing import Any

import httpx
import numpy as np
import psutil
import xlsxwriter

from benchmarks import stack_years
from benchmarks.bench import LARGE_REGION, Bench, in_threads
from benchmarks.deployment import Process, Running
from benchmarks.measuring import Timing, check, timed
from paiwu.api.accounting.v1.accounting_service_pb2 import CreateBatchRequest
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.limits.v1.plant_pb2 import Plant
from paiwu.common.settings import DEFAULT_ADDRESSES
from paiwu.gateway.encoding import to_plain

_STACKS = 30
_SAMPLE_SECONDS = 0.05


@dataclass(frozen=True)
class Crowd:
    """Each piece of work is one client's request, and all are sent at the same moment."""

    bench: Bench
    running: Running
    http: httpx.Client

    def send(self, what: str, count: int, work: Callable[[int], object]) -> None:
        count, timings = self.bench.scaled(count), list[Timing]()
        with _peaks(self.running.processes) as peaks, self._bystander() as waits, timed(timings):
            in_threads(work, range(count), count)
        others = f"median {1000 * median(waits):.0f} ms, slowest {max(waits):.1f} s"
        print(f"{count} × {what}: {timings[0].seconds:.0f} s; another caller's reads: {others}")
        for name, peak in peaks.items():
            settings = import_module(f"paiwu.{name}.settings").Settings
            limit = settings.model_fields["memory_limit_bytes"].default
            if peak > limit / 5:
                self.bench.report.figure(f"  {name}", peak / 1e6, "MB", round(limit / 1e6))

    @contextmanager
    def _bystander(self) -> Iterator[list[float]]:
        """Reads the feeds of the services in turn, and gives how long each read took."""
        waits, done = list[float](), threading.Event()
        signed = {"Authorization": self.bench.deployment.authorization("province", "130000")}

        def read() -> None:
            for service in cycle(("accounting", "compliance", "reporting")):
                began = time.monotonic()
                self.answered(self.http.get(f"{service}/changes", headers=signed))
                waits.append(time.monotonic() - began)
                if done.wait(0.2):
                    return

        with ThreadPoolExecutor(1) as thread:
            reading = thread.submit(read)
            try:
                yield waits
            finally:
                done.set()
            reading.result()

    def answered(self, response: httpx.Response) -> httpx.Response:
        check(response.is_success, f"{response.url}: {response.text[:300]}")
        return response


def run(bench: Bench) -> None:
    print()
    for crowded in (_uploads, _large_site):
        bench.empty_accounting()
        # Whoever is last in a long queue waits beyond the usual two minutes.
        with bench.deployment.running(
            *DEFAULT_ADDRESSES, "gateway", call_timeout_seconds="900"
        ) as running:
            client = httpx.Client(
                base_url=f"http://127.0.0.1:{running.process('gateway').port}/v1",
                headers={"Authorization": running.authorization, "Accept-Encoding": "identity"},
                limits=httpx.Limits(max_connections=None),
                timeout=900,
                trust_env=False,
            )
            with client as http:
                crowded(Crowd(bench, running, http))
    bench.empty_accounting()


def _uploads(crowd: Crowd) -> None:
    bench, http = crowd.bench, crowd.http
    permits = bench.issue(crowd.running, [LARGE_REGION] * bench.scaled(64), "2021-01-01")

    def minutes(year: int, months: int) -> stack_years.Readings:
        end = np.datetime64(f"{year}-01") + (months if bench.scale >= 1 else 1)
        return stack_years.invent(0, (str(year), str(end)), minutes=1)

    workbook = _workbook(minutes(2022, 3).csv(), bench.folder / "crowd.xlsx")
    (table := bench.folder / "crowd.csv").write_bytes(minutes(2023, 12).csv())

    def upload(path: Path) -> Callable[[int], object]:
        def send(n: int) -> None:
            with path.open("rb") as file:
                form = {"automatic": (stack_years.OUTLET + path.suffix, file)}
                crowd.answered(http.post(f"{permits[n % len(permits)]}/batches:upload", files=form))

        return send

    crowd.send(f"a workbook of {_megabytes(workbook.stat().st_size)}", 16, upload(workbook))
    crowd.send(f"a CSV file of {_megabytes(table.stat().st_size)}", 32, upload(table))
    (hours := bench.folder / "hours.csv").write_bytes(stack_years.invent(0, ("2021", "2022")).csv())
    crowd.send("a year of hours", 400, upload(hours))
    request = CreateBatchRequest()
    request.batch.records.series.append(minutes(2025, 12).series())
    content = request.SerializeToString()

    def create(n: int) -> None:
        channel = crowd.running.channel("accounting")
        rpc: Any = channel.unary_unary("/paiwu.api.accounting.v1.AccountingService/CreateBatch")
        # Messages that follow one another on the wire are read as one.
        crowd.running.call(rpc, content + CreateBatchRequest(parent=permits[n]).SerializeToString())

    crowd.send(f"a gRPC message of {_megabytes(len(content))}", 64, create)
    batch = {"records": {"series": [to_plain(minutes(2024, 4).series())]}}
    body = json.dumps(batch).encode()
    crowd.send(
        f"a JSON body of {_megabytes(len(body))}",
        32,
        lambda n: crowd.answered(http.post(f"{permits[n]}/batches", content=body)),
    )
    crowd.send(
        "the assessment of that minute data",
        64,
        lambda n: crowd.answered(http.post(f"{permits[n]}/assessments", json={"period": "2025"})),
    )


def _large_site(crowd: Crowd) -> None:
    bench, http, stacks = crowd.bench, crowd.http, crowd.bench.scaled(_STACKS)
    [permit] = bench.issue(crowd.running, [LARGE_REGION], "2025-01-01", lambda p: _grow(p, stacks))
    stub = AccountingServiceStub(crowd.running.channel("accounting"))
    for stack in range(stacks):
        request = CreateBatchRequest(parent=permit)
        request.batch.records.series.append(stack_years.invent(stack).series())
        request.batch.records.series[0].outlet = f"DA{stack + 1:03}"
        crowd.running.call(stub.CreateBatch, request)

    def post(path: str) -> Callable[[int], object]:
        return lambda _: (
            crowd.answered(http.post(f"{permit}/{path}", json={"period": "2025"})).is_success
        )

    def get(path: str) -> Callable[[int], object]:
        return lambda _: len(crowd.answered(http.get(f"{permit}/{path}")).content)

    crowd.send(f"an assessment of {stacks} stacks", 48, post("assessments"))
    crowd.send("their hourly values as JSON", 12, get("concentrations:compute?period=2025"))
    post("reports")(0)
    crowd.send("their annual report", 12, post("reports"))
    for kind in ("docx", "xlsx", "pdf"):
        crowd.send(f"that report as {kind}", 6, get(f"reports/1:download?format={kind}"))


def _grow(plant: Plant, stacks: int) -> None:
    for n in range(2, stacks + 1):
        plant.units.append(plant.units[0])
        plant.outlets.append(plant.outlets[0])
        plant.units[-1].code = f"B{n}"
        plant.units[-1].sources[0].outlet = plant.outlets[-1].code = f"DA{n:03}"
        plant.outlets[-1].location.longitude = f"{114 + n / 100:.2f}"


def _workbook(table: bytes, path: Path) -> Path:
    options = {"constant_memory": True, "strings_to_numbers": True}
    with xlsxwriter.Workbook(path, options) as workbook:
        sheet = workbook.add_worksheet()
        for row, line in enumerate(BytesIO(table)):
            sheet.write_row(row, 0, line.decode().strip().split(","))
    return path


def _megabytes(size: int) -> str:
    return f"{size / 1e6:.0f} MB"


@contextmanager
def _peaks(processes: list[Process]) -> Iterator[Counter[str]]:
    """With the processes that open workbooks, which a container's limit counts too."""
    peaks, done = Counter[str](), threading.Event()
    for process in processes:
        process.reset_peak()

    def sample() -> None:
        while not done.wait(_SAMPLE_SECONDS):
            for process in processes:
                with suppress(psutil.Error):
                    own = psutil.Process(process.child.pid)
                    family = [own, *(own.children() if process.name == "accounting" else ())]
                    # Until it has started its program, a child shows its parent's memory.
                    family[1:] = [child for child in family[1:] if child.cmdline() != own.cmdline()]
                    size = sum(member.memory_info().rss for member in family)
                    peaks[process.name] = max(peaks[process.name], size)

    (sampler := threading.Thread(target=sample)).start()
    try:
        yield peaks
    finally:
        done.set()
        sampler.join()
    for process in processes:
        peaks[process.name] = max(peaks[process.name], round(process.peak_megabytes * 1e6))
