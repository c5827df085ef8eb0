"""Stack-years uploaded as files and as packed batches, beside COPY."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

import numpy as np

from benchmarks.baselines import hourly_table
from benchmarks.bench import CORES, Bench, in_threads
from benchmarks.deployment import Running
from benchmarks.measuring import Timing, check, middle, timed
from benchmarks.stack_years import OUTLET, POLLUTANTS, YEAR
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.accounting.v1.records_pb2 import READING_STATE_VALID

T = TypeVar("T")
# One client fills an index in order, and several use more cores: each side gets what suits it.
_CLIENTS = (1, CORES, 2 * CORES)
_CHANNELS = (*POLLUTANTS, "flow", "o2")
_GROUP = 10  # stack-years to a message of packed batches
_CHUNK_BYTES = 2**20
_STACKS_READ_BACK = 20
_IMPORT = f"/{api.DESCRIPTOR.package}.AccountingService/ImportBatches"
# Sends one client's share of the stacks, and returns the number of readings accepted.
Sender = Callable[[Bench, Running, int, range], int]
Upload = Callable[..., int]  # copy_all or store_all


def run(bench: Bench) -> None:
    _ = bench.files, bench.batches
    ways: dict[str, Upload] = {
        "COPY": copy_all,
        "COPY, ten files to a commit": partial(copy_all, group=_GROUP),
        "files": partial(store_all, send=_send_files),
        "batches": store_all,
    }
    trials = {(way, n): _trial(bench, upload, n) for way, upload in ways.items() for n in _CLIENTS}
    chosen = [
        min((key for key in trials if key[0].startswith(side)), key=trials.__getitem__)
        for side in ("COPY", "files", "batches")
    ]
    print("Quickest, with its number of clients:", *chosen)
    copies, files, batches = sides = [list[Timing]() for _ in chosen]
    for _round in range(bench.rounds):
        rows, *readings = (
            ways[way](bench, timings, clients)
            for (way, clients), timings in zip(chosen, sides, strict=True)
        )
        check(set(readings) == {rows * len(_CHANNELS)}, f"{readings} readings from {rows} rows")
    bench.report.compare("Upload stack-years as CSV files, against COPY", files, copies, 1.5)
    bench.report.compare("Upload stack-years as packed batches, against COPY", batches, copies, 4)
    for name in ("accounting", "hourly"):
        size = bench.databases.table_bytes(name) / len(bench.permits) / 1000
        bench.report.figure(f"Stored for a stack-year in {name}", size, "kB")


def _trial(bench: Bench, upload: Upload, clients: int) -> float:
    timings: list[Timing] = []
    upload(bench, timings, clients, bench.scaled(200))
    return middle(timings)


def copy_all(
    bench: Bench, timings: list[Timing], clients: int = 1, stacks: int | None = None, group: int = 1
) -> int:
    """Into an empty table, with a commit for each group of files. Returns the number of rows."""
    bench.databases.drop("hourly")
    with bench.databases.connect("hourly") as connection:
        hourly_table.create(connection)
    bench.databases.settle()
    files = enumerate(bench.files[:stacks])
    contents = [hourly_table.with_stack(stack, path.read_bytes()) for stack, path in files]

    def send(client: int) -> int:
        with bench.databases.connect("hourly") as connection:
            groups = _in_groups(contents[client::clients], group)
            return sum(hourly_table.copy(connection, files) for files in groups)

    with timed(timings):
        rows = sum(in_threads(send, range(clients)))
    bench.is_copied = stacks is None
    return rows


def _in_groups(items: Sequence[T], size: int) -> list[Sequence[T]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


def file_messages(permit: str, path: Path) -> Iterator[api.UploadFilesRequest]:
    yield api.UploadFilesRequest(header=api.UploadHeader(parent=permit))
    yield api.UploadFilesRequest(file=api.FileHeader(file_name=f"{OUTLET}.csv"))
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK_BYTES):
            yield api.UploadFilesRequest(chunk=chunk)


def _send_files(bench: Bench, running: Running, client: int, stacks: range) -> int:
    upload = AccountingServiceStub(running.channel("accounting", client)).UploadFiles
    messages = (file_messages(bench.permits[stack], bench.files[stack]) for stack in stacks)
    return sum(running.call(upload, each).accepted_count for each in messages)


def _send_batches(bench: Bench, running: Running, client: int, stacks: range) -> int:
    channel, read = running.channel("accounting", client), api.ImportBatchesResponse.FromString
    groups = _in_groups([bench.batches[stack] for stack in stacks], _GROUP)
    # Messages that are written one after another read as one, with their lists joined.
    requests = (b"".join(map(Path.read_bytes, group)) for group in groups)
    answers = running.call(channel.stream_stream(_IMPORT, response_deserializer=read), requests)
    return sum(answer.batch.accepted_count for answer in answers)


def store_all(
    bench: Bench,
    timings: list[Timing],
    clients: int = CORES,
    stacks: int | None = None,
    send: Sender = _send_batches,
) -> int:
    """Into an empty database. Returns the number of readings."""
    every = range(len(bench.batches))[:stacks]
    bench.empty_accounting()
    with bench.deployment.running("limits", "registry", *["accounting"] * CORES) as running:
        bench.databases.settle()
        with timed(timings):
            counts = in_threads(
                lambda n: send(bench, running, n, every[n::clients]), range(clients)
            )
        if bench.is_copied and stacks is None:
            _read_back(bench, running)
    bench.is_stored = stacks is None
    return sum(counts)


def _read_back(bench: Bench, running: Running) -> None:
    export = AccountingServiceStub(running.channel("accounting")).ExportReadings
    count = len(bench.permits)
    with bench.databases.connect("hourly") as connection:
        for stack in range(0, count, max(count // _STACKS_READ_BACK, 1)):
            request = api.ExportReadingsRequest(parent=bench.permits[stack], period=str(YEAR))
            months = []
            for series in running.call(export, request):
                columns = {"time": np.array(series.start_times, float)}
                for column in series.columns:
                    is_shown = np.array(column.states) == READING_STATE_VALID
                    is_shown |= column.parameter not in POLLUTANTS
                    columns[column.parameter] = np.where(is_shown, column.values, np.nan)
                months.append(np.column_stack([columns[name] for name in ("time", *_CHANNELS)]))
            expected = np.array(hourly_table.valid_values(connection, stack))
            same = np.array_equal(np.concatenate(months), expected, equal_nan=True)
            check(same, f"stack {stack} is not stored as the baseline stores it")
