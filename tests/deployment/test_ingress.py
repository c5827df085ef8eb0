"""The Ingress against the gateway's own routes and limits."""

import pytest

from paiwu.api.common.v1.access_pb2 import ROLE_PUBLIC
from paiwu.common.settings import ServiceSettings
from paiwu.gateway.routes import published_services, routes_of
from paiwu.gateway.settings import Settings
from tests.deployment.kubelet import of_kind

both = pytest.mark.parametrize("name", ["paiwu-rest", "paiwu-rest-public"])


def annotation(name, key):
    annotations = of_kind("production", "Ingress")[name]["metadata"]["annotations"]
    return annotations[f"nginx.ingress.kubernetes.io/{key}"]


def paths_of(name):
    (rule,) = of_kind("production", "Ingress")[name]["spec"]["rules"]
    return rule["http"]["paths"]


@both
def test_the_sites_host_leads_over_tls_to_the_gateways_port(name):
    spec = of_kind("production", "Ingress")[name]["spec"]
    assert spec["tls"][0]["hosts"] == [spec["rules"][0]["host"]] == ["paiwu.example.com"]
    assert spec["ingressClassName"] == "nginx"
    (port,) = of_kind("production", "Service")["paiwu-gateway"]["spec"]["ports"]
    for path in paths_of(name):
        assert path["backend"] == {
            "service": {"name": "paiwu-gateway", "port": {"name": port["name"]}}
        }


@both
def test_the_gateway_reaches_its_limits_before_the_ingress_does(name):
    gateway = Settings()
    body_bytes = int(annotation(name, "proxy-body-size").removesuffix("m")) * 2**20
    assert 1 < body_bytes / max(gateway.max_upload_bytes, gateway.max_body_bytes) < 1.1
    longest = max(gateway.stream_timeout_seconds, gateway.call_timeout_seconds)
    for key in ("proxy-read-timeout", "proxy-send-timeout"):
        assert 1 < int(annotation(name, key)) / longest < 1.1
    assert annotation(name, "proxy-request-buffering") == "off"


def test_exactly_the_routes_that_need_no_token_get_the_low_rate():
    prefixes = tuple(f"{path['path']}/" for path in paths_of("paiwu-rest-public"))
    routes = routes_of(published_services())
    slowed = {route for route in routes if f"{route.template.path}/".startswith(prefixes)}
    assert slowed == {route for route in routes if ROLE_PUBLIC in route.roles}
    allowance = ServiceSettings.model_fields["rate_limit"].default
    assert int(annotation("paiwu-rest-public", "limit-rps")) <= allowance / 10
    assert int(annotation("paiwu-rest", "limit-rps")) == allowance
