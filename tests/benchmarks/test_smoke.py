"""A benchmark runs, tiny, and its two sides agree. Nothing here looks at a time."""

import json
import re
import subprocess
import sys

import psycopg
import pytest

from benchmarks import judging
from benchmarks.measuring import BenchmarkError
from tests.conftest import POSTGRES_URL, ROOT


@pytest.mark.skipif(sys.platform != "linux", reason="the benchmarks read /proc")
@pytest.mark.usefixtures("new_postgres")
def test_a_tiny_run_writes_its_rows_and_drops_its_databases(tmp_path):
    out = tmp_path / "bench.json"
    options = ["--scale", "0.002", "--rounds", "1", "--out", out, "--only", "rest", "hj212"]
    told = subprocess.check_output([sys.executable, "-m", "benchmarks", *options], cwd=ROOT)
    rows = json.loads(out.read_text())
    assert [row["target"] for row in rows] == [0.667, 3]
    assert all(set(row) == {"work", "ratio", "target"} for row in rows)
    [prefix] = re.findall(r"paiwu_bench_\w+", told.decode())
    with psycopg.connect(POSTGRES_URL) as admin:
        left = admin.execute("SELECT 1 FROM pg_database WHERE starts_with(datname, %s)", [prefix])
        assert not left.fetchall()


@pytest.mark.parametrize("theirs", [[[(1.000001, 2)]], [[(1.0, 3)]], []])
def test_a_different_answer_voids_the_run(theirs):
    with pytest.raises(BenchmarkError):
        judging.agree([[(1.0, 2)]], theirs, "a baseline")
