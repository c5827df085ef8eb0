"""A signal is heard whenever it comes, and whichever thread it reaches."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psycopg
import pytest

from tests.end_to_end.plants import EXAMPLES
from tests.end_to_end.processes import SCRIPTS
from tests.failures.harness import Stack
from tests.hj212.loggers import eventually

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="threads and handlers are in /proc")


def handles(pid, number):
    caught = Path(f"/proc/{pid}/status").read_text().partition("SigCgt:")[2].split()[0]
    return int(caught, 16) >> (number - 1) & 1


@pytest.mark.parametrize("name", ["limits", "gateway", "receiver"])
def test_sigterm_that_another_thread_receives(launch, name):
    process = launch(name, **({"accounting_address": "127.0.0.1:0"} if name != "limits" else {}))
    pid = process.started().child.pid
    # Linux offers a signal first to the thread whose id it was sent to.
    threads = sorted(int(task.name) for task in Path(f"/proc/{pid}/task").iterdir())
    os.kill(next(thread for thread in threads if thread != pid), signal.SIGTERM)
    assert process.child.wait(30) == 0


def test_sigterm_while_a_server_is_still_importing(launch):
    process = launch("limits")
    eventually(lambda: handles(process.child.pid, signal.SIGTERM))
    process.child.terminate()
    assert (process.child.wait(30), process.log) == (0, "")


def test_sigterm_ends_a_process_whose_database_hangs(launch, new_postgres):
    with new_postgres() as url, psycopg.connect(url) as holder, ThreadPoolExecutor() as threads:
        stack = Stack(service := launch("accounting", database_url=url, grace_seconds=0).started())
        holder.execute("LOCK TABLE accounting_batches")
        threads.submit(stack.readings)
        waiting = (
            "SELECT 1 FROM pg_locks WHERE relation = 'accounting_batches'::regclass AND NOT granted"
        )
        eventually(lambda: holder.execute(waiting).fetchone())
        service.child.terminate()
        assert service.child.wait(60) == 1
        assert "ending anyway" in service.log


@pytest.mark.parametrize("steps", [0, 1, 3, 5, 7])
def test_ctrl_c_in_assess_says_one_line_and_leaves_nothing(tmp_path, steps):
    (scratch := tmp_path / "scratch").mkdir()
    options = [EXAMPLES / "slaughterhouse", "--period", "2025", "--out", tmp_path / "out"]
    with subprocess.Popen(
        [SCRIPTS / "paiwu", "assess", *options],
        env=os.environ | {"TMPDIR": str(scratch)},
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        eventually(lambda: handles(process.pid, signal.SIGTERM))
        for _ in range(steps):
            process.stderr.readline()
        for _ in range(3):  # impatiently
            process.send_signal(signal.SIGINT)
            time.sleep(0.05)
        said = [line for line in process.stderr.read().splitlines() if not line.endswith("秒）")]
    assert (process.returncode, said, list(scratch.iterdir())) == (130, ["已中止。"], [])
    assert not (tmp_path / "out").exists()
