"""Several replicas of a service on one PostgreSQL database, and its migrations."""

from contextlib import ExitStack, closing

import psycopg
import pytest

from paiwu.api.limits.v1 import limits_service_pb2 as api
from paiwu.api.limits.v1.limits_service_pb2_grpc import LimitsServiceStub
from paiwu.common import channels
from paiwu.common.calls import ServiceIdentity
from paiwu.common.errors import StartError
from paiwu.common.telemetry import Telemetry
from paiwu.limits.service import start
from tests.hj212.loggers import eventually


def test_a_client_spreads_its_calls_and_outlives_a_replica(postgres_cluster):
    settings = postgres_cluster.settings("limits")
    menu = api.ListCatalogueEntriesRequest(parent="catalogues/events")
    with ExitStack() as stack:
        replicas = [start(settings), start(settings)]
        for replica in replicas:
            stack.callback(replica.stop)
        address = "ipv4:" + ",".join(replica.address for replica in replicas)
        channel = channels.connect("limits", address, Telemetry("test", ""), settings)
        limits = LimitsServiceStub(stack.enter_context(closing(channel)))
        stack.enter_context(ServiceIdentity("reporting", None, 600).acting())

        def both_answered():
            limits.ListCatalogueEntries(menu)
            return all(replica.database.engine.pool.checkedin() for replica in replicas)

        for replica in replicas:
            replica.database.engine.dispose()  # A connection then shows that it was called.
        eventually(both_answered)
        replicas[0].stop()
        assert all(limits.ListCatalogueEntries(menu).entries for _ in range(6))


def test_a_service_waits_for_its_migration_and_tolerates_a_later_one(cluster, new_postgres):
    with new_postgres() as url:
        waiting = cluster.settings("limits", database_url=url, migrate=False)
        with pytest.raises(StartError, match="paiwu-limits migrate"):
            start(waiting)
        start(cluster.settings("limits", database_url=url)).stop()
        with psycopg.connect(url) as database:
            database.execute("UPDATE limits_version SET version_num = 'later'")
        start(waiting).stop()
        with pytest.raises(StartError, match="更新的版本"):
            start(cluster.settings("limits", database_url=url))


@pytest.mark.parametrize("url", ["postgresql://paiwu:hunter2@127.0.0.1:port/x", "hunter2"])
def test_a_bad_database_url_is_refused_without_its_password(cluster, url):
    with pytest.raises(StartError, match="PAIWU_DATABASE_URL") as refusal:
        start(cluster.settings("limits", database_url=url))
    assert "hunter2" not in str(refusal.value)
