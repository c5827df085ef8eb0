"""Real processes, to be frozen, signalled and starved. Their other peers run in the tests'."""

import os
import shutil
import signal
import subprocess
from contextlib import ExitStack, contextmanager, suppress
from datetime import datetime, timedelta
from pathlib import Path

import grpc
import httpx
import pytest
from prometheus_client.parser import text_string_to_metric_families

from paiwu.api.accounting.v1 import accounting_service_pb2 as accounting
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.accounting.v1.device_service_pb2 import CreateDeviceRequest, Device
from paiwu.api.accounting.v1.device_service_pb2_grpc import DeviceServiceStub
from paiwu.common import channels
from paiwu.common.periods import unix_seconds
from paiwu.common.settings import DEFAULT_ADDRESSES
from tests.conftest import unavailable
from tests.end_to_end.processes import SCRIPTS
from tests.failures.postgresql import free_port, shared_folder
from tests.hj212.frames import PASSWORD, upload
from tests.hj212.loggers import eventually
from tests.support.cluster import Signed
from tests.support.permits import issue_permit
from tests.support.plants import example

NEW_YEAR = datetime(2025, 1, 1)


class Process(ExitStack):
    def __init__(self, cluster, folder, name, settings):
        super().__init__()
        self.cluster, self.address = cluster, f"127.0.0.1:{free_port()}"
        self._monitor, self._log = f"127.0.0.1:{free_port()}", folder / f"{name}.log"
        settings = {"listen": self.address, "monitor_listen": self._monitor} | settings
        role = "compliance" if name == "worker" else name
        if role in DEFAULT_ADDRESSES:
            own = {"database_url": f"sqlite:///{folder / name}.db"} | settings
            settings = cluster.settings(role, **own).model_dump(exclude_unset=True) | own
        elif name == "receiver":
            settings["service_token_file"] = folder / "receiver.token"
            settings["service_token_file"].write_text(cluster.token("receiver"))
        else:  # A service that is not given must not be looked for at its usual port.
            settings = {f"{n}_address": "127.0.0.1:0" for n in DEFAULT_ADDRESSES} | settings
        variables = {f"PAIWU_{key.upper()}": str(value) for key, value in settings.items()}
        log = self.enter_context(self._log.open("ab"))
        child = subprocess.Popen(
            [SCRIPTS / f"paiwu-{name}"], env=os.environ | variables, stderr=log
        )
        self.child = self.enter_context(child)
        self.callback(child.kill)
        signed = {"Authorization": f"Bearer {cluster.token()}"}
        self.http = self.enter_context(
            httpx.Client(
                base_url=f"http://{self.address}/v1", headers=signed, trust_env=False, timeout=120
            )
        )

    @property
    def log(self):
        return self._log.read_text(encoding="utf-8")

    @property
    def peak_megabytes(self):
        status = Path(f"/proc/{self.child.pid}/status").read_text()
        return int(status.partition("VmHWM:")[2].split()[0]) // 1024

    def started(self):
        def answers():
            assert self.child.poll() is None, self.log
            with suppress(httpx.TransportError):
                return self.monitor("/healthz").is_success

        eventually(answers)
        return self

    @contextmanager
    def frozen(self):
        self.child.send_signal(signal.SIGSTOP)
        try:
            yield
        finally:
            self.child.send_signal(signal.SIGCONT)

    def monitor(self, path):
        return self.http.get(f"http://{self._monitor}{path}")

    def metric(self, name, **labels):
        families = text_string_to_metric_families(self.monitor("/metrics").text)
        samples = (sample for family in families for sample in family.samples)
        return sum(
            s.value for s in samples if s.name == name and labels.items() <= s.labels.items()
        )

    def channel(self):
        return self.enter_context(grpc.insecure_channel(self.address, channels.CHANNEL_OPTIONS))

    def stub(self, kind, role="platform", **scope):
        token = self.cluster.token(role, **scope)
        return Signed(kind(self.channel()), channels.outgoing_metadata(f"Bearer {token}"))


@pytest.fixture
def launch(cluster, tmp_path):
    """`launch(name, **settings)` starts a process; `.started()` waits for it."""
    with ExitStack() as running:
        yield lambda name, **own: running.enter_context(Process(cluster, tmp_path, name, own))


@pytest.fixture
def small_disk():
    """A file system of 64 MB. Ask for it before whatever keeps files open on it."""
    with ExitStack() as stack:
        folder = stack.enter_context(shared_folder())
        mount = ["mount", "-t", "tmpfs", "-o", "size=64m", "tmpfs", folder]
        if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
            unavailable("a small file system cannot be mounted")
        stack.callback(subprocess.run, ["umount", "--lazy", folder], check=True)
        yield folder


def fill(disk):
    """Returns the file that fills it."""
    with suppress(OSError), (filler := disk / "filler").open("wb", buffering=0) as file:
        while True:
            file.write(bytes(65536))
    return filler


class Stack:
    """A permitted stack with a logger, whose reading in the year's nth hour is n."""

    def __init__(self, process, mn="MN1"):
        self.permit, self.mn = issue_permit(process.cluster, example("slaughterhouse")).name, mn
        self.accounting = process.stub(AccountingServiceStub)
        self.devices = process.stub(DeviceServiceStub)
        device = Device(outlet="DA001", mn=mn, password=PASSWORD)
        request = CreateDeviceRequest(parent=self.permit, device=device)
        self.device = self.devices.CreateDevice(request).name

    def frame(self, hour, flag=5, value=None):
        time = f"{NEW_YEAR + timedelta(hours=hour):%Y%m%d%H%M%S}"
        return upload(f"a21026-Avg={value or hour}", time, mn=self.mn, flag=flag, QN=hour)

    def batch(self, hours):
        request = accounting.CreateBatchRequest(parent=self.permit)
        series = request.batch.records.series.add(outlet="DA001", interval_minutes=60)
        series.start_times.extend(unix_seconds(NEW_YEAR) + 3600 * hour for hour in hours)
        series.columns.add(parameter="so2", values=hours)
        return request

    def readings(self):
        request = accounting.ExportReadingsRequest(parent=self.permit, period="2025")
        listed = self.accounting.ExportReadings(request)
        return [value for series in listed for value in series.columns[0].values]
