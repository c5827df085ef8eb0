"""The example client of docs/integration.md."""

import csv
import runpy
import sys
import time
from types import SimpleNamespace

import pytest

from paiwu.accounting.service import start
from paiwu.common import channels, guard
from paiwu.common.names import last_id
from tests.access.calling import RPCS
from tests.access.world import Site, World
from tests.compliance.api import until
from tests.support.certificates import Authority
from tests.support.plants import EXAMPLES


@pytest.fixture
def client(world, other_site, monkeypatch, capsys):
    """Runs it as Jiangsu's system, and returns its exit status and the lines it printed."""
    for service, address in world.addresses.items():
        monkeypatch.setenv(f"PAIWU_{service.upper()}_ADDRESS", address)
    monkeypatch.setenv("PAIWU_TOKEN", world.token("province", region="320000"))

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["provincial_client.py", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            runpy.run_path(str(EXAMPLES / "provincial_client.py"), run_name="__main__")
        printed = capsys.readouterr()
        return ended.value.code, (printed.out + printed.err).splitlines()

    return run


def test_the_feeds_resume_where_they_stopped(client, site, other_site, tmp_path):
    status, lines = client("follow", tmp_path / "cursors.json")
    told = {tuple(line.split()[1:]) for line in lines}
    assert status == 0
    assert told >= {
        ("permit.issued", other_site.permit),
        ("finding.raised", other_site.finding),
        ("report.submitted", other_site.report),
    }
    assert [name for _, name in told if other_site.code not in name] == []
    assert client("follow", tmp_path / "cursors.json") == (0, [])
    site.new_report()
    report = other_site.new_report()
    lines = client("follow", tmp_path / "cursors.json")[1]
    assert [line.split()[1:] for line in lines if " report." in line] == [
        ["report.drafted", report],
        ["report.updated", report],
    ]


def test_what_is_uploaded_in_bulk_is_stored_once_and_exported(client, site, other_site, tmp_path):
    own, file = last_id(other_site.permit), tmp_path / "hours.csv"
    file.write_text(
        "permit,outlet,hour,so2,flow\n"
        f"{last_id(site.permit)},DA001,2025-12-01 00:00,1,1\n"
        f"{own},DA001,2025-12-01 00:00,12.5,20000\n"
        f"{own},DA001,2025-12-01 01:00,,21000\n"
    )
    refused = f"{site.permit} NOT_FOUND"
    assert client("upload", file) == (1, [refused, f"{other_site.permit} accepted 3 repeated 0"])
    assert client("upload", file) == (1, [refused, f"{other_site.permit} accepted 0 repeated 3"])
    status, lines = client("export", own, "2025-12")
    assert status == 0
    assert sorted(csv.reader(lines)) == [
        ["DA001", "2025-12-01 00:00", "flow", "20000.0", "READING_STATE_VALID"],
        ["DA001", "2025-12-01 00:00", "so2", "12.5", "READING_STATE_VALID"],
        ["DA001", "2025-12-01 01:00", "flow", "21000.0", "READING_STATE_VALID"],
    ]


def test_a_refusal_shows_its_reason_and_field(client, other_site):
    status, (first, second) = client("export", last_id(other_site.permit), "去年")
    assert status == 1
    assert first.startswith("INVALID_ARGUMENT INVALID_INPUT ")
    assert second.startswith("period: ")


def test_mutual_tls(client, world, other_site, monkeypatch, tmp_path, request):
    for name, content in Authority().issue("127.0.0.1").items():
        (tmp_path / name).write_bytes(content)
    files = {"tls_certificate_file": tmp_path / "tls.crt", "tls_key_file": tmp_path / "tls.key"}
    secure = start(
        world.cluster.settings("accounting", tls_client_ca_file=tmp_path / "ca.crt", **files)
    )
    request.addfinalizer(secure.stop)
    monkeypatch.setenv("PAIWU_ACCOUNTING_ADDRESS", secure.address)
    monkeypatch.setenv("PAIWU_TLS_CA_FILE", str(tmp_path / "ca.crt"))
    asked = ("export", last_id(other_site.permit), "2025-03")
    assert client(*asked)[1][0].startswith("UNAVAILABLE")
    for name, file in files.items():
        monkeypatch.setenv(f"PAIWU_{name.upper()}", str(file))
    status, lines = client(*asked)
    assert status == 0
    assert lines[0].startswith("DA001,2025-03-")


@pytest.fixture
def site_in_this_process(tmp_path, new_postgres):
    """Its services see a patched clock."""
    with new_postgres() as url, World(tmp_path, url) as world:
        yield Site(world, "320922")


def test_a_stream_may_outlast_the_limit_on_one_call(site_in_this_process, monkeypatch):
    site, world = site_in_this_process, site_in_this_process.world
    rpc, clock = (
        RPCS["accounting.ImportBatches"],
        SimpleNamespace(monotonic=lambda: time.monotonic() + 3600),
    )
    positions = world.feed_positions()

    def batches():
        for count in (1, 2):
            batch = {"parent": site.permit, "batch": site.readings()}
            yield from rpc.messages({"requests": [batch]})
            until(lambda count=count: len(world.changes_since(positions)) == count)
            for module in (guard, channels):
                monkeypatch.setattr(module, "time", clock)

    assert world.send(rpc, batches(), site.token("province")).status == "OK"
    assert len(world.changes_since(positions)) == 2
