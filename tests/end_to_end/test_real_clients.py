"""Six processes as others' tools meet them: grpcurl, large tokens, and an issuer that hangs."""

import json
import os
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib import resources

import grpc
import httpx
import pytest

from paiwu.api.registry.v1.registry_service_pb2 import CheckApplicationRequest
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.cli.plant_file.reader import read_plant_file
from paiwu.gateway.encoding import to_plain
from paiwu.gateway.routes import published_services
from tests.conftest import required_program
from tests.end_to_end.plants import EXAMPLES
from tests.end_to_end.processes import running, six_processes
from tests.support.issuer import Issuer, eventually

PROTOSET = ("-protoset", str(resources.files("paiwu.api") / "descriptors.binpb"))
REGISTRY = "paiwu.api.registry.v1.RegistryService"
WRITTEN = read_plant_file(EXAMPLES / "incinerator/plant.yaml")


@pytest.fixture(scope="module")
def issuer():
    with Issuer() as running:
        yield running


@pytest.fixture(scope="module")
def deployment(tmp_path_factory, issuer):
    folder = tmp_path_factory.mktemp("deployment")
    with six_processes(folder, PAIWU_TOKEN_JWKS_URL=issuer.url, no_proxy="127.0.0.1") as started:
        yield started


@pytest.fixture(scope="module")
def http(deployment, issuer):
    options = {"headers": {"Authorization": issuer.bearer()}, "trust_env": False, "timeout": 60}
    with httpx.Client(base_url=f"{deployment[0]}/v1", **options) as client:
        yield client


@pytest.fixture(scope="module")
def application(http):
    enterprise = http.post("enterprises", json=to_plain(WRITTEN.enterprise)).json()["name"]
    draft = {"enterprise": enterprise, **to_plain(WRITTEN.description)}
    return http.post("applications", json=draft).json()["name"]


def grpcurl(*arguments):
    command = [required_program("grpcurl"), "-plaintext", "-max-time", "60", *arguments]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout


def check(http, application, token):
    headers = {"Authorization": token}
    return http.post("/applications:check", json={"name": application}, headers=headers).status_code


def test_reflection_describes_every_method(deployment):
    for service in published_services():
        address = deployment[2][service.full_name.split(".")[2]]
        for method in service.methods:
            assert f"rpc {method.name} (" in grpcurl(address, "describe", method.full_name)


def test_the_shipped_descriptors_are_whole():
    ours = sorted(service.full_name for service in published_services())
    assert grpcurl(*PROTOSET, "list").split() == ["grpc.health.v1.Health", *ours]


def test_the_shipped_descriptors_decode_a_refusal_and_a_health_check(deployment, issuer):
    address = deployment[2]["registry"]
    assert '"SERVING"' in grpcurl(*PROTOSET, address, "grpc.health.v1.Health/Check")
    options = ("-H", f"authorization: {issuer.bearer()}", "-d", '{"page_size": -1}')
    with pytest.raises(AssertionError, match='"field": "page_size"'):
        grpcurl(*PROTOSET, *options, address, f"{REGISTRY}/ListPermits")


@pytest.mark.parametrize("source", [(), PROTOSET], ids=["reflection", "protoset"])
def test_grpcurl_reads_a_feed_with_its_packed_content(deployment, issuer, application, source):
    options = ("-H", f"authorization: {issuer.bearer()}", "-d", '{"actionPrefix": "enterprise."}')
    page = grpcurl(*source, *options, deployment[2]["registry"], f"{REGISTRY}/ListChanges")
    assert json.loads(page)["changes"][0]["content"]["title"] == WRITTEN.enterprise.title


@pytest.mark.parametrize("kilobytes", [12, 30])
def test_a_large_token_passes_every_time(deployment, issuer, http, application, kilobytes):
    """Registry passes the token on to limits. gRPC's default limit refuses a share at random."""
    token = issuer.bearer(groups="g" * (kilobytes * 768))
    assert kilobytes * 1024 < len(token) < (kilobytes + 1) * 1024
    with grpc.insecure_channel(
        deployment[2]["registry"], [("grpc.enable_http_proxy", 0)]
    ) as channel:
        for _ in range(20):
            assert check(http, application, token) == 200
            RegistryServiceStub(channel).CheckApplication(
                CheckApplicationRequest(name=application), 60, [("authorization", token)]
            )


def test_a_new_key_is_accepted_by_each_service_on_a_calls_way(issuer, http, application):
    issuer.add_key("new")
    assert check(http, application, issuer.bearer("new")) == 200


def test_a_hanging_issuer_fails_only_calls_with_unknown_keys(deployment, issuer, http, application):
    """The processes then stop while it still hangs."""

    def status(token, path=application):
        return http.get(path, headers={"Authorization": token}).status_code

    issuer.answer, fetches = issuer.hang, issuer.fetches
    with ThreadPoolExecutor(40) as threads:
        unknown = threads.map(status, [issuer.bearer(f"made up {n}") for n in range(40)])
        assert status(issuer.bearer(sub="another")) == 200
        assert status(f"Bearer {deployment[1].mint('x', 'platform', 600)}") == 200
        assert status("", "catalogues/frequencies/entries") == 200
        assert set(unknown) == {503}
    assert 1 <= issuer.fetches - fetches <= 3


def test_a_service_starts_and_stops_while_its_issuer_hangs(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as reserved:
        monitor = f"127.0.0.1:{reserved.getsockname()[1]}"

    def is_ready():
        with suppress(httpx.TransportError):
            return httpx.get(f"http://{monitor}/readyz", trust_env=False).is_success

    with Issuer() as issuer:
        issuer.answer = issuer.hang
        variables = {
            "PAIWU_LISTEN": "127.0.0.1:0",
            "PAIWU_MONITOR_LISTEN": monitor,
            "PAIWU_TOKEN_JWKS_URL": issuer.url,
            "no_proxy": "127.0.0.1",
        }
        with running("paiwu-limits", env=os.environ | variables, cwd=tmp_path):
            eventually(lambda: issuer.fetches and is_ready(), 120)
            metrics = httpx.get(f"http://{monitor}/metrics", trust_env=False).text
            assert "\npaiwu_issuer_keys_age_seconds " in metrics
