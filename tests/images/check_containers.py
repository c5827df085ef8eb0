"""The built images at work. `make images` runs this file; `make test` does not collect it."""

import csv
import signal
from contextlib import ExitStack

import httpx
import pytest
import xlsxwriter

from paiwu.common.settings import DEFAULT_ADDRESSES
from tests.end_to_end.plants import copy_of, differences
from tests.hj212.frames import PASSWORD, upload
from tests.hj212.loggers import eventually, exchange
from tests.images.compose import USER, Compose, writable_folder
from tests.images.containers import PATIENCE_SECONDS, Containers
from tests.images.import_graph import IMAGES, reached_by
from tests.reporting.reading_back import pdf_pages

FORMATS = ("html", "json", "docx", "xlsx", "pdf")


@pytest.fixture
def containers(tmp_path):
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it cleans up too
    with Containers(tmp_path) as started:
        yield started


@pytest.fixture
def databases(new_postgres):
    with ExitStack() as stack:
        yield {name: stack.enter_context(new_postgres()) for name in DEFAULT_ADDRESSES}


@pytest.mark.parametrize("image", [*(f"paiwu-{name}" for name in IMAGES), "paiwu"])
def test_an_image_runs_as_its_user_and_cannot_write_even_its_own_folder(containers, image):
    output = containers.run("probe", image, ["sh", "-c", "id -u; ! touch /keys/file"])
    assert output.startswith(f"{USER}\n")
    assert "Read-only file system" in output


@pytest.mark.parametrize("image", IMAGES)
def test_every_module_that_a_process_can_reach_imports_in_its_image(containers, image):
    modules = {module for command in IMAGES[image]["commands"] for module in reached_by(command)}
    # Only Alembic can run the first, and Debian's font stands in for the second.
    modules -= {"paiwu.common.alembic_env.env", "manimgx_fonts_cjk"}
    program = "import importlib, sys; print(len([*map(importlib.import_module, sys.argv[1:])]))"
    output = containers.run("imports", f"paiwu-{image}", ["python", "-c", program, *modules])
    assert output == f"{len(modules)}\n"


def test_the_image_for_everything_does_the_job_alone(containers, tmp_path):
    out = assess(containers, tmp_path)
    assert b"NotoSansCJK" in (out / "report.pdf").read_bytes()


def test_the_job_a_frame_and_a_sweep_go_through_an_image_for_each_process(
    databases, containers, tmp_path
):
    compose = Compose(containers, tmp_path, databases)
    compose.run("keys")
    for service in databases:
        assert "up to date" in compose.run(service, f"paiwu-{service}", "migrate")
    compose.start_servers()
    token = compose.run("keys", "paiwu", "token", "--data", "/keys", "--role", "platform").strip()
    url = f"http://{compose.hosts['gateway']}:8000"

    out = assess(containers, tmp_path, "--server", url, "--token", token)
    assert b"NotoSansCJKsc-Bold" in (out / "report.pdf").read_bytes()  # Debian's has a bold file
    headers = {"Authorization": f"Bearer {token}"}
    with httpx.Client(base_url=f"{url}/v1", headers=headers, trust_env=False, timeout=120) as http:
        sweep_on_the_worker(http)
        send_a_frame(http, f"{compose.hosts['receiver']}:9212")

    for process in compose.processes.values():
        process.terminate()  # runc passes it on
    for name, process in compose.processes.items():
        assert process.wait(PATIENCE_SECONDS) == 0, containers.log(name)


def assess(containers, folder, *options):
    """The incinerator, with one table as a workbook, which a child process opens."""
    plant, out = copy_of("incinerator", folder / "plant"), writable_folder(folder / "out")
    save_as_workbook(plant / "manual.csv")
    command = ["paiwu", "assess", "/mnt", "--period", "2025", "--out", "/srv"]
    command += ["--format", ",".join(FORMATS), *options]
    containers.run("assess", "paiwu", command, volumes=[f"{plant}:/mnt:ro", f"{out}:/srv"])
    assert differences("incinerator", out) == []
    assert {path.suffix[1:] for path in out.glob("report.*")} == set(FORMATS)
    assert "执行报告" in pdf_pages((out / "report.pdf").read_bytes())[0].replace(" ", "")
    return out


def save_as_workbook(table):
    with xlsxwriter.Workbook(table.with_suffix(".xlsx")) as workbook:
        sheet = workbook.add_worksheet()
        for n, row in enumerate(csv.reader(table.read_text(encoding="utf-8-sig").splitlines())):
            sheet.write_row(n, 0, row)
    table.unlink()


def sweep_on_the_worker(http):
    started = http.post("sweeps", json={"period": "2025", "region_code": "320900"})
    sweep = started.raise_for_status().json()["name"]
    eventually(lambda: http.get(sweep).json()["done"])
    (result,) = http.get(f"{sweep}/results").json()["results"]
    assert result["verdict"] == "VERDICT_NON_COMPLIANT"


def send_a_frame(http, receiver):
    (permit,) = http.get("permits").json()["permits"]
    device = {"mn": "MN1", "password": PASSWORD, "outlet": "DA001"}
    name = http.post(f"{permit['name']}/devices", json=device).raise_for_status().json()["name"]
    (reply,) = exchange(receiver, upload("a21026-Avg=35", time="20260101000000"))
    assert b"CN=9014" in reply
    eventually(lambda: int(http.get(name).json()["reception"]["frame_count"]) == 1)
