"""The order in which calls get turns and memory."""

import random
import threading
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from paiwu.common import admission
from paiwu.common.admission import Admission, reserve_memory, waiting_for
from paiwu.common.database_errors import Outage, is_bad_value, is_lost_race, outage_in
from paiwu.common.errors import RefusedError
from paiwu.common.gates import Gate
from tests.hj212.loggers import eventually

MEGABYTE = 2**20


def test_callers_are_served_in_rotation_and_the_oversized_alone():
    gate, order = Gate(10), []
    running = [gate.claim(10, "a", None)]
    for caller, amount in [("a", 6), ("a", 6), ("a", 6), ("b", 99), ("c", 4)]:
        running.append(gate.claim(amount, caller, lambda caller=caller: order.append(caller)))
    at_once = []
    while running:
        granted = [claim for claim in running if claim.is_granted]
        at_once.append(sum(claim.amount for claim in granted))
        gate.release(granted[0])
        running.remove(granted[0])
    assert order == ["a", "b", "c", "a", "a"]
    assert max(at_once) == 10


def test_a_call_that_is_cancelled_leaves_the_queue():
    process = Admission("test", 1, 100, 1024 * MEGABYTE)
    taken = process.memory.heavy.claim(process.memory.heavy.capacity, "another", None)
    with process.ticket("gone", lambda: False), pytest.raises(RefusedError, match="取消"):
        reserve_memory(100 * MEGABYTE)
    process.memory.heavy.release(taken)
    assert process.memory.heavy.claim(process.memory.heavy.capacity, "next", None).is_granted


def test_a_call_that_gets_no_turn_for_long_makes_the_process_unready(monkeypatch):
    monkeypatch.setattr(admission, "_STALLED_SECONDS", 0.05)
    process = Admission("test", 1, 100, 1024 * MEGABYTE)
    working = process.turns.claim(1, "a", None)
    assert not process.is_stalled
    process.turns.claim(1, "b", lambda: None)
    eventually(lambda: process.is_stalled)
    process.turns.release(working)
    assert not process.is_stalled


def test_calls_that_grow_all_finish_within_the_budget_and_one_overdraft_of_each_kind():
    process, lock = Admission("test", 8, 1000, 1024 * MEGABYTE), threading.Lock()
    in_use, peaks = [0], []

    def call(seed):
        steps, held = random.Random(seed).choices([1, 5, 20, 90], k=4), 0
        with process.ticket(seed % 3, lambda: True) as ticket:
            ticket.begin_turn()
            for step in steps:
                reserve_memory(step * MEGABYTE)
                with lock:
                    in_use[0], held = in_use[0] + step, held + step
                    peaks.append(in_use[0])
                with waiting_for("peer"):
                    threading.Event().wait(0.001)
            with lock:
                in_use[0] -= held

    with ThreadPoolExecutor(100) as threads:
        list(threads.map(call, range(200), timeout=120))
    assert len(peaks) == 800
    assert max(peaks) <= 512 + 4 * 90 + 128 + 32


@pytest.mark.parametrize(
    "condition, kind",
    [
        ("read_only_sql_transaction", Outage.DATABASE_READ_ONLY),
        ("disk_full", Outage.DISK_FULL),
        *(
            (condition, Outage.DATABASE_UNAVAILABLE)
            for condition in [
                "too_many_connections",
                "out_of_memory",
                "admin_shutdown",
                "cannot_connect_now",
                "io_error",
                "query_canceled",
                "lock_not_available",
                "idle_in_transaction_session_timeout",
                "insufficient_privilege",
                "invalid_password",
                "data_corrupted",
                "protocol_violation",
            ]
        ),
        ("unique_violation", "race"),
        ("deadlock_detected", "race"),
        ("check_violation", "value"),
        ("numeric_value_out_of_range", "value"),
        ("program_limit_exceeded", "value"),
        ("undefined_table", None),
        ("syntax_error", None),
    ],
)
def test_database_errors_by_postgresqls_own_names(condition, kind):
    error = psycopg.errors.lookup(condition)()
    told = "race" if is_lost_race(error) else "value" if is_bad_value(error) else outage_in(error)
    assert told == kind
