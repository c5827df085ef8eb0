import os
import shutil
import uuid
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import psycopg
import pytest
from hypothesis import settings
from sqlalchemy import make_url

from paiwu.common import memory

ROOT = Path(__file__).parent.parent
POSTGRES_URL = os.environ.get("PAIWU_TEST_POSTGRES_URL", "postgresql://postgres@127.0.0.1/postgres")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=50)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A folder's tests share costly fixtures, so one worker runs them all."""
    for item in items:
        item.add_marker(pytest.mark.xdist_group(item.path.parent.name))


def pytest_collection_finish():
    memory.collect_less()  # as the services do in processes of their own


def unavailable(reason):
    """Skip on a bare machine; CI must run everything."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def required_program(name):
    return shutil.which(name) or unavailable(f"{name} is not on PATH")


@pytest.fixture(scope="session")
def shared():
    """The folder of specifications, cases and real samples that is kept beside the project."""
    folder = ROOT.parent / "shared"
    if not (folder / "samples").is_dir():
        unavailable("../shared is not beside the checkout")
    return folder


@pytest.fixture(scope="session")
def chromium():
    return required_program("chromium")


@contextmanager
def scratch_database(admin):
    name = f"paiwu_test_{uuid.uuid4().hex}"
    admin.execute(f"CREATE DATABASE {name}")
    try:
        yield make_url(POSTGRES_URL).set(database=name).render_as_string(hide_password=False)
    finally:
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def new_postgres():
    """`with new_postgres() as url`: an empty database, dropped afterwards."""
    try:
        admin = psycopg.connect(POSTGRES_URL, autocommit=True, connect_timeout=3)
    except psycopg.OperationalError:
        unavailable("no PostgreSQL at PAIWU_TEST_POSTGRES_URL")

    with admin:
        yield partial(scratch_database, admin)
