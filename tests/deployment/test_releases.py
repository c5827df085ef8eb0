"""A release applied over another, forwards and back."""

import psycopg
import pytest
import yaml

from tests.deployment.kubelet import Kubelet, of_kind, pod_of, rendered

POD = "paiwu-registry"


@pytest.mark.parametrize("overlay", ["development", "production"])
def test_only_what_a_cluster_lets_change_holds_an_image(overlay):
    """The pod template of a Job, for one, is fixed, and the next `kubectl apply` would fail."""
    items = yaml.load_all(rendered(overlay), yaml.CSafeLoader)
    with_image = {item["kind"] for item in items if "'image':" in str(item)}
    assert with_image - {"StatefulSet"} == {"Deployment"}


def test_each_pod_with_a_database_migrates_that_one_first():
    for name, workload in of_kind("production", "Deployment").items():
        pod, owner = pod_of(workload), name.replace("worker", "compliance")
        database = [v for v in pod["containers"][0]["env"] if v["name"] == "PAIWU_DATABASE_URL"]
        migrations = [(one["args"], one["env"]) for one in pod.get("initContainers", ())]
        assert migrations == ([([owner], database)] if database else [])


@pytest.fixture
def database(new_postgres):
    with new_postgres() as url, psycopg.connect(url, autocommit=True) as connection:
        yield url, connection


@pytest.fixture
def node(tmp_path, database, collector):
    with Kubelet("production", tmp_path, {"registry": database[0]}, collector.address) as kubelet:
        yield kubelet


def test_two_pods_migrate_at_once_and_one_starts_on_the_tables_of_a_later_release(node, database):
    _, connection = database
    replicas = [node.initialize(POD), node.initialize(POD)]
    assert [replica.wait(120) for replica in replicas] == [0, 0], node.log(POD)
    assert connection.execute("UPDATE registry_version SET version_num = 'later'").rowcount == 1

    assert node.initialize(POD).wait(120) == 0, node.log(POD)
    node.start(POD)
    node.wait_until_ready(POD)
    assert connection.execute("SELECT * FROM registry_version").fetchall() == [("later",)]


def test_a_pod_starts_for_reads_on_a_read_only_database_unless_its_tables_are_behind(
    node, database
):
    _, connection = database
    read_only = f"ALTER DATABASE {connection.info.dbname} SET default_transaction_read_only = "
    connection.execute(read_only + "on")
    assert node.initialize(POD).wait(120) == 1
    assert "read-only" in node.log(POD)

    connection.execute(read_only + "off")
    assert node.initialize(POD).wait(120) == 0, node.log(POD)
    connection.execute(read_only + "on")
    assert node.initialize(POD).wait(120) == 0, node.log(POD)
    node.start(POD)
    node.wait_until_ready(POD)
    assert node.monitor(POD, "/readyz").status_code == 503
