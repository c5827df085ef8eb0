"""The processes that open workbooks are used again, and no file is harmed by the one before."""

from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from paiwu.intake import bounds
from tests.intake import saving
from tests.intake.reading import read


def workbook(value):
    rows = [["2025-01-01 00:00", str(value)], ["2025-01-01 01:00", str(value)]]
    return saving.workbook({"表": [["时间", "SO2(mg/m³)"], *rows]})


def unpackers():
    children = psutil.Process().children()
    alive = (child for child in children if child.status() != psutil.STATUS_ZOMBIE)
    return {child for child in alive if "paiwu.intake.grids.unpack" in child.cmdline()}


@pytest.fixture
def waiting():
    assert read(workbook(1)).values("so2") == [1, 1]
    assert unpackers()
    return unpackers()


def test_the_next_workbook_starts_no_process(waiting):
    assert read(workbook(2)).values("so2") == [2, 2]
    assert unpackers() == waiting


def test_a_process_that_died_while_waiting_is_replaced(waiting):
    for process in waiting:
        process.kill()
    psutil.wait_procs(waiting, timeout=30)
    assert read(workbook(3)).values("so2") == [3, 3]


def test_a_damaged_workbook_ends_its_process_and_spares_the_next(waiting):
    assert read(b"\xd0\xcf\x11\xe0" + bytes(600)).refusal.reason == "UNREADABLE_FILE"
    assert len(unpackers()) == len(waiting) - 1
    assert read(workbook(4)).values("so2") == [4, 4]


def test_a_process_that_takes_too_long_is_ended(waiting, monkeypatch):
    for process in waiting:
        process.suspend()
    monkeypatch.setattr(bounds, "UNPACKING_SECONDS", 0.05)
    for _ in waiting:
        assert "用时" in read(workbook(5)).refusal.description
    assert not unpackers()


def test_a_large_workbook_leaves_no_process_waiting(waiting):
    rows = [[f"{row}{'说明' * 90}"] for row in range(4000)]
    read(saving.workbook({"表": rows}))
    assert len(unpackers()) == len(waiting) - 1


def test_workbooks_opened_at_once_keep_their_own_values():
    with ThreadPoolExecutor(6) as pool:
        outcomes = list(pool.map(read, [workbook(value) for value in range(1, 25)]))
    assert [outcome.values("so2") for outcome in outcomes] == [[n, n] for n in range(1, 25)]
    assert 0 < len(unpackers()) <= 2
