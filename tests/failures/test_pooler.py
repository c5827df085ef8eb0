"""Every process behind PgBouncer in transaction mode, with fewer connections than processes."""

import httpx

from tests.end_to_end.plants import EXAMPLES, assess, differences
from tests.end_to_end.processes import six_processes
from tests.failures.harness import Process
from tests.failures.postgresql import pgbouncer
from tests.hj212.frames import PASSWORD, upload
from tests.hj212.loggers import eventually, exchange
from tests.support.cluster import Cluster


def test_the_whole_job_a_sweep_and_a_frame(new_postgres, tmp_path):
    with (
        new_postgres() as direct,
        pgbouncer(direct, connections=3) as url,
        six_processes(tmp_path, PAIWU_DATABASE_URL=url) as (gateway, key, addresses),
        Cluster(tmp_path) as cluster,
    ):
        cluster.elsewhere, token = addresses, key.mint("test", "platform", 3600)
        result = assess(
            EXAMPLES / "incinerator", tmp_path / "out", "--server", gateway, "--token", token
        )
        assert result.exit_code == 0, result.output
        assert differences("incinerator", tmp_path / "out") == []
        to_accounting = {"accounting_address": addresses["accounting"]}
        signed = {"Authorization": f"Bearer {token}"}
        with (
            Process(cluster, tmp_path, "worker", {"database_url": url}) as worker,
            Process(cluster, tmp_path, "receiver", to_accounting) as receiver,
            httpx.Client(base_url=f"{gateway}/v1", headers=signed, trust_env=False) as http,
        ):
            sweep = http.post("sweeps", json={"period": "2025"}).json()["name"]
            eventually(lambda: http.get(sweep).json()["done"])
            (swept,) = http.get(f"{sweep}/results").json()["results"]
            assert swept["verdict"] == "VERDICT_NON_COMPLIANT"
            assert http.get(f"{sweep}:rollUp").is_success  # which reads through a cursor
            assert '"ERROR"' not in worker.log
            device = {"mn": "MN1", "password": PASSWORD, "outlet": "DA001"}
            assert http.post(f"{swept['permit']}/devices", json=device).is_success
            frame = upload("a21026-Avg=35", "20260101000000")
            assert len(exchange(receiver.started().address, frame)) == 1
