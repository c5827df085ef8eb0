"""Backups of a site that has one of everything, each with what the services said of it.

`python -m tests.deployment.stored VERSION` keeps one from each database in released/.
"""

import json
import sqlite3
import subprocess
import sys
import tarfile
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import psycopg

from paiwu.cli.backup import back_up
from paiwu.common.settings import DEFAULT_ADDRESSES
from tests.access.samples import SAMPLES
from tests.access.world import Site, World
from tests.conftest import POSTGRES_URL, required_program, scratch_database
from tests.hj212.loggers import eventually

RELEASED = Path(__file__).parent / "released"
READS = {
    "limits": "GetRulebook",
    "registry": "GetEnterprise GetApplication DownloadAttachment GetPermitHistory",
    "accounting": "GetBatch ListBatches ExportReadings GetDevice GetLedgerEntry",
    "compliance": "GetAssessment ListFindings ListInspections ListDisclosures ListSweepResults",
    "reporting": "GetReport DownloadReport",
}


class SqliteWorld(World):
    def settle(self):
        with closing(sqlite3.connect(self.cluster.folder / "reporting.db")) as database:
            waiting = "SELECT 1 FROM reporting_outbox WHERE pending"
            eventually(lambda: not database.execute(waiting).fetchall())


@contextmanager
def world_in(folder, url):
    folder.mkdir(exist_ok=True)
    with (World if url else SqliteWorld)(folder, url) as world:
        yield world


def take_backup(site, out):
    """By the documented commands, with the services running."""
    world = site.world
    world.do("accounting.AcceptFrames", frames=[site.frame()])
    names = [f"{service}.{read}" for service, reads in READS.items() for read in reads.split()]
    requests = {name: SAMPLES[name].request(site) for name in names}
    requests |= {f"{service}.ListChanges": {"page_size": 5} for service in DEFAULT_ADDRESSES}
    world.do("accounting.QueryRecords", parent=site.permit, period="2025")  # folds the frame
    said = [(name, asked, world.do(name, **asked)) for name, asked in requests.items()]
    if world.database_url:
        out.mkdir()
        _postgres_tool("pg_dump", "--format=custom", f"--file={out}/all.dump", world.database_url)
    else:
        back_up(world.cluster.folder, out)
    notes = {"permit": site.permit, "assessment": site.assessment, "said": said}
    (out / "said.json").write_text(json.dumps(notes), encoding="utf-8")


def check_backup(folder, url):
    """It opens whole, its assessment can be replayed, and it takes new work."""
    notes = json.loads((folder / "said.json").read_text(encoding="utf-8"))
    if url:
        options = ("--no-owner", "--exit-on-error", f"--dbname={url}")
        _postgres_tool("pg_restore", *options, folder / "all.dump")
    with world_in(folder, url) as world:
        for name, asked, answer in notes["said"]:
            assert _like(world.do(name, **asked), answer) == answer, name
        replayed = world.do("compliance.ReplayAssessment", name=notes["assessment"])
        assert replayed["assessment"]["verdict"] == "VERDICT_NON_COMPLIANT"
        report = world.do(
            "reporting.CreateReport", parent=notes["permit"], report={"period": "2025"}
        )
        assert report["verdict"] == "VERDICT_NON_COMPLIANT"


def _like(answer, earlier):
    """Without the fields that have been added since."""
    if isinstance(earlier, dict):
        return {key: _like(answer[key], value) for key, value in earlier.items()}
    if isinstance(earlier, list):
        return [_like(now, then) for now, then in zip(answer, earlier, strict=True)]
    return answer


def _postgres_tool(name, *arguments):
    subprocess.run([required_program(name), *arguments], check=True)


def _release(version, kind, url):
    with tempfile.TemporaryDirectory() as scratch, world_in(Path(scratch), url) as world:
        backup = Path(scratch) / "backup"
        take_backup(Site(world, "130200"), backup)
        with tarfile.open(RELEASED / f"{version}-{kind}.tar.xz", "x:xz") as archive:
            for file in sorted(set(backup.iterdir()) - set(backup.glob("*.pem"))):
                archive.add(file, file.name)


if __name__ == "__main__":
    _release(sys.argv[1], "sqlite", None)
    with psycopg.connect(POSTGRES_URL, autocommit=True) as admin, scratch_database(admin) as url:
        _release(sys.argv[1], "postgresql", url)
