"""python -m benchmarks [--only GROUP ...] [--scale SHARE] [--rounds COUNT] [--out FILE]"""

import argparse
import json
import os
import signal
import sys
import tempfile
from pathlib import Path

import grpc
import psycopg

from benchmarks import crowds, judging, reading, receiving, sizes, uploading
from benchmarks.bench import CORES, Bench
from benchmarks.deployment import Databases, Deployment
from benchmarks.measuring import BenchmarkError
from paiwu.common import status

_GROUPS = {
    "upload": uploading.run,
    "judge": judging.run,
    "workers": judging.run_workers,
    "rest": reading.run,
    "hj212": receiving.run,
    "crowds": crowds.run,
    "sizes": sizes.run,
}
_SERVER = os.environ.get("PAIWU_TEST_POSTGRES_URL", "postgresql://postgres@127.0.0.1/postgres")


def main() -> None:
    options = _options()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it still cleans up
    with (
        tempfile.TemporaryDirectory(prefix="paiwu-bench-") as scratch,
        Databases(_SERVER) as databases,
    ):
        folder = Path(scratch)
        deployment = Deployment(folder, databases)
        bench = Bench(folder, databases, deployment, options.scale, options.rounds)
        print(f"{bench.scaled(1000):,} stack-years, {bench.rounds} rounds, {CORES} cores")
        print(f"Databases {databases.prefix}*", flush=True)
        for name, run in _GROUPS.items():
            if name in (options.only or _GROUPS):
                run(bench)
    options.out.write_text(json.dumps(bench.report.rows, indent=2) + "\n")


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks")
    parser.add_argument("--only", nargs="+", choices=_GROUPS, help="the groups to run")
    parser.add_argument("--scale", type=float, default=1, help="a share of the full size")
    parser.add_argument("--rounds", type=int, default=3, help="timings behind each median")
    parser.add_argument("--out", type=Path, default=Path("bench.json"))
    options = parser.parse_args()
    if not (0 < options.scale <= 10 and 0 < options.rounds <= 20):
        parser.error("--scale must be above 0 and at most 10, and --rounds from 1 to 20")
    return options


if __name__ == "__main__":
    try:
        main()
    except BenchmarkError as error:
        sys.exit(str(error))
    except grpc.RpcError as error:
        refusal = status.from_rpc_error(error, "paiwu")
        sys.exit(f"a call was refused: {refusal.message} {refusal.problems}")
    except psycopg.OperationalError as error:
        sys.exit(f"PostgreSQL at PAIWU_TEST_POSTGRES_URL failed: {error}")
