"""HJ 212 from many loggers, each of which waits for its receipt before it sends the next frame."""

import asyncio
import random
import resource
import socket
from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import partial
from statistics import median
from typing import cast

import uvloop

from benchmarks.baselines.receiver import PASSWORD
from benchmarks.bench import Bench, in_threads
from benchmarks.deployment import Running
from benchmarks.measuring import Timing, check, median_seconds, middle, timed
from benchmarks.stack_years import OUTLET, YEAR
from paiwu.api.accounting.v1.accounting_service_pb2 import ExportReadingsRequest
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.accounting.v1.device_service_pb2 import CreateDeviceRequest, Device, GetDeviceRequest
from paiwu.api.accounting.v1.device_service_pb2_grpc import DeviceServiceStub
from paiwu.intake.hj212.framing import framed

_BASELINE = "benchmarks.baselines.receiver"
_FRAMES_EACH = 24  # a day's hours
_PATIENCE_SECONDS = 300
_LATER = 181  # days into the year: July, which no other logger reaches
_SO2 = "a21026"
_USUAL = {"a34013": 20, _SO2: 130, "a21002": 130, "a19001": 9, "a00000": 6}


class _Logger(asyncio.Protocol):
    def __init__(self, frames: Sequence[bytes]) -> None:
        self._frames = iter(frames)
        self.replies = bytearray()
        self.finished = asyncio.get_running_loop().create_future()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)

    def data_received(self, data: bytes) -> None:
        self.replies += data
        if data.endswith(b"\n"):
            self.send()

    def send(self) -> None:
        if frame := next(self._frames, None):
            self.transport.write(frame)
        else:
            self.finished.set_result(None)


def run(bench: Bench) -> None:
    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    loggers, permits = range(bench.scaled(2000)), bench.permits
    product: list[Timing] = []
    baseline: list[Timing] = []
    folds: list[Timing] = []
    bench.empty_accounting()
    names = ("limits", "registry", "accounting", "receiver", _BASELINE)
    with bench.deployment.running(*names, frames_url=bench.databases.url("frames")) as running:
        _register(running, permits, loggers)
        for turn in range(bench.rounds):
            # The loggers of one permit report different days, so that none contradicts another.
            days = (n // len(permits) * bench.rounds + turn for n in loggers)
            frames = [_frames(n, day) for n, day in enumerate(days)]
            bench.databases.settle("accounting")
            ours = uvloop.run(_exchange(running.process("receiver").port, frames, product))
            theirs = uvloop.run(_exchange(running.process(_BASELINE).port, frames, baseline))
            check(ours == theirs, "the two receivers' replies differ")
        with timed(folds):
            stored = _stored_so2(running, permits)
        check(stored == _baseline_so2(bench), "the two receivers stored different readings")
        count, report = len(loggers) * _FRAMES_EACH, bench.report
        check(len(stored) == count * bench.rounds, "acknowledged frames are missing")
        report.compare("HJ 212 frames acknowledged, against a commit each", product, baseline, 3)
        report.figure("Frames acknowledged", count / middle(product), "a second")
        report.figure("Frames folded and read back", len(stored) / middle(folds), "a second")
        _hour_by_hour(bench, running, len(loggers))


def _hour_by_hour(bench: Bench, running: Running, logger: int) -> None:
    """The dearest way for data to arrive: every frame is folded alone, into a batch of its own."""
    stub = DeviceServiceStub(running.channel("accounting"))
    [name] = _register(running, bench.permits[:1], range(logger, logger + 1))
    frames = [frame for day in range(bench.scaled(30)) for frame in _frames(logger, _LATER + day)]
    bench.databases.settle("accounting")
    before, seconds = bench.databases.table_bytes("accounting"), []
    address = ("127.0.0.1", running.process("receiver").port)
    with (
        socket.create_connection(address, _PATIENCE_SECONDS) as line,
        line.makefile("rb") as replies,
    ):
        for frame in frames:
            line.sendall(frame)
            check(replies.readline(), "a frame was not acknowledged")
            fold = partial(running.call, stub.GetDevice, GetDeviceRequest(name=name))
            seconds.append(median_seconds(fold, 1))
    size = (bench.databases.table_bytes("accounting") - before) / len(frames)
    bench.report.figure("Fold one frame alone", 1000 * median(seconds), "ms")
    bench.report.figure("Stored for it", size / 1000, "kB")


def _register(running: Running, permits: Sequence[str], loggers: range) -> list[str]:
    create = DeviceServiceStub(running.channel("accounting")).CreateDevice

    def register(logger: int) -> str:
        device = Device(mn=f"{logger:024d}", password=PASSWORD, outlet=OUTLET)
        permit = permits[logger % len(permits)]
        return str(running.call(create, CreateDeviceRequest(parent=permit, device=device)).name)

    return in_threads(register, loggers)


def _frames(logger: int, day: int) -> list[bytes]:
    chance, frames = random.Random(f"{logger} {day}"), []
    for hour in range(_FRAMES_EACH):
        time = f"{datetime(YEAR, 1, 1) + timedelta(day, hours=hour):%Y%m%d%H%M%S}"
        means = {code: usual * chance.uniform(0.8, 1.2) for code, usual in _USUAL.items()}
        values = ";".join(
            f"{c}-Min={v * 0.9:.2f},{c}-Avg={v:.2f},{c}-Max={v * 1.1:.2f},{c}-Flag=N"
            for c, v in means.items()
        )
        header = f"QN={time}001;ST=31;CN=2061;PW={PASSWORD};MN={logger:024d};Flag=5;"
        frames.append(framed(f"{header}CP=&&DataTime={time};{values}&&".encode()))
    return frames


async def _exchange(port: int, frames: list[list[bytes]], timings: list[Timing]) -> list[bytes]:
    loop, loggers = asyncio.get_running_loop(), [_Logger(own) for own in frames]
    for logger in loggers:
        await loop.create_connection(lambda own=logger: own, "127.0.0.1", port)  # type: ignore[misc]
    with timed(timings):
        for logger in loggers:
            logger.send()
        await asyncio.wait([logger.finished for logger in loggers], timeout=_PATIENCE_SECONDS)
    for logger in loggers:
        logger.transport.close()
    check(all(logger.finished.done() for logger in loggers), "a frame was not acknowledged")
    return [bytes(logger.replies) for logger in loggers]


def _stored_so2(running: Running, permits: Sequence[str]) -> list[float]:
    export = AccountingServiceStub(running.channel("accounting")).ExportReadings

    def read(permit: str) -> list[float]:
        months = running.call(export, ExportReadingsRequest(parent=permit, period=str(YEAR)))
        columns = (column for series in months for column in series.columns)
        return [value for c in columns if c.parameter == "so2" for value in c.values]

    return sorted(value for own in in_threads(read, permits) for value in own)


def _baseline_so2(bench: Bench) -> list[float]:
    mean = f"substring(convert_from(content, 'UTF8') FROM '{_SO2}-Avg=([0-9.]+)')::float8"
    with bench.databases.connect("frames") as connection:
        return [value for (value,) in connection.execute(f"SELECT {mean} FROM frames ORDER BY 1")]
