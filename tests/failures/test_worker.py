"""A sweep goes on after its worker's database has failed."""

from contextlib import contextmanager
from pathlib import Path

import psycopg
import pytest
from sqlmodel import Session, text

from paiwu.api.compliance.v1.sweep_service_pb2 import SWEEP_STATE_DONE
from paiwu.common.names import last_id
from paiwu.compliance.store import take_turn
from tests.compliance.api import Sweeping, assessments, permit_for, until
from tests.failures.postgresql import Server
from tests.support.cluster import Cluster

BLOCKED = "SELECT pid FROM pg_stat_activity WHERE wait_event = 'advisory'"
# Refuses the first assessment, and then the job's first retry. A sequence is not rolled back.
REFUSE_EACH_ONCE = """
    CREATE SEQUENCE assessments;
    CREATE SEQUENCE retries;
    CREATE FUNCTION refuse_once() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF nextval(TG_ARGV[0]) = 1 THEN RAISE read_only_sql_transaction; END IF;
        RETURN NEW;
    END $$;
    CREATE TRIGGER refuse BEFORE INSERT ON compliance_assessments FOR EACH ROW
        EXECUTE FUNCTION refuse_once('assessments');
    CREATE TRIGGER refuse BEFORE UPDATE ON procrastinate_jobs FOR EACH ROW
        WHEN (OLD.status = 'doing' AND NEW.status = 'todo') EXECUTE FUNCTION refuse_once('retries');
"""


@pytest.fixture(autouse=True)
def quick_revival(monkeypatch):
    monkeypatch.setenv("PAIWU_STALLED_SECONDS", "3")


@contextmanager
def office(cluster, launch, url):
    """Compliance and a worker on `url`, with the shared cluster's other services."""
    with Cluster(cluster.folder, url) as own:
        peers = ("accounting", "registry", "limits")
        own.elsewhere = {name: cluster.service(name).address for name in peers}
        own.service("compliance")
        own.worker = launch("worker", database_url=url).started()
        yield own


def assert_each_is_judged_once(sweep, own, permits):
    done = sweep.finish()
    assert (done.state, done.finished_count, done.failed_count) == (SWEEP_STATE_DONE, 4, 0)
    assert [len(assessments(own, permit)) for permit in permits] == [1] * 4


def test_a_sweep_outlives_the_promotion_of_a_standby(cluster, launch):
    permits = [permit_for(cluster, region="640104") for _ in range(4)]
    with (
        Server("synchronous_standby_names=walreceiver") as primary,
        Server(standby_of=primary) as standby,
    ):
        url = f"postgresql://postgres@127.0.0.1:{primary.port},127.0.0.1:{standby.port}/postgres"
        with office(cluster, launch, url) as own:
            holder = Session(own.service("compliance").database.engine)
            holder.exec(text("BEGIN"))
            take_turn(holder, last_id(permits[2].name))
            sweep = Sweeping(own, "640000")
            until(lambda: primary.run(BLOCKED))
            primary.crash()
            holder.invalidate()
            standby.promote()
            assert_each_is_judged_once(sweep, own, permits)


def test_a_job_is_run_again_even_if_that_could_not_be_noted(cluster, launch, new_postgres):
    permits = [permit_for(cluster, region="630102") for _ in range(4)]
    with new_postgres() as url, office(cluster, launch, url) as own:
        with psycopg.connect(url) as connection:
            connection.execute(REFUSE_EACH_ONCE)
        assert_each_is_judged_once(Sweeping(own, "630000"), own, permits)
        with psycopg.connect(url) as connection:
            assert connection.execute("SELECT last_value > 1 FROM retries").fetchone() == (True,)


@pytest.mark.parametrize(
    "province, spoil", [("62", lambda file: file.write_text("")), ("61", Path.unlink)]
)
def test_a_sweep_waits_for_the_workers_token(cluster, launch, new_postgres, province, spoil):
    permits = [permit_for(cluster, region=f"{province}0102") for _ in range(4)]
    with new_postgres() as url, office(cluster, launch, url) as own:
        spoil(token := cluster.folder / "compliance.token")
        sweep = Sweeping(own, f"{province}0000")
        until(lambda: "compliance 服务自己的令牌不能使用" in own.worker.log)
        token.write_text(cluster.token("compliance"))
        assert_each_is_judged_once(sweep, own, permits)
