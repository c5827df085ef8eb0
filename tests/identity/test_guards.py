"""What a service refuses before any of its own code runs: exposure, floods, size, strangers."""

from contextlib import contextmanager

import grpc
import pytest
from pydantic import ValidationError

from paiwu.api.common.v1 import access_pb2
from paiwu.api.limits.v1 import limits_service_pb2 as api
from paiwu.api.limits.v1.limits_service_pb2_grpc import LimitsServiceStub
from paiwu.common import channels
from paiwu.common.calls import EXPOSED_HEADER
from paiwu.common.errors import RefusedError
from paiwu.common.identity import Caller
from paiwu.common.rates import RateLimit
from paiwu.limits.service import start
from paiwu.limits.settings import Settings
from tests.support.certificates import Authority
from tests.support.cluster import refused

MENU = api.ListCatalogueEntriesRequest(parent="catalogues/frequencies")


@contextmanager
def limits(cluster, **settings):
    service = start(cluster.settings("limits", **settings))
    try:
        yield service.address
    finally:
        service.stop()


@contextmanager
def stub(address, credentials=None):
    options = channels.CHANNEL_OPTIONS
    if credentials:
        channel = grpc.secure_channel(address, credentials, options)
    else:
        channel = grpc.insecure_channel(address, options)
    with channel:
        yield LimitsServiceStub(channel)


@pytest.mark.parametrize(
    ("settings", "named"),
    [
        ({"listen": "0.0.0.0:50051"}, "PAIWU_TOKEN_PUBLIC_KEY_FILE"),
        ({"token_jwks_url": "http://issuer.invalid/keys"}, "https://"),
        ({"tls_key_file": __file__}, "须一起设置"),
        ({"tls_key_file": __file__, "tls_certificate_file": __file__}, "PEM"),
        ({"tls_client_ca_file": __file__}, "PAIWU_TLS_CERTIFICATE_FILE"),
    ],
)
def test_unsafe_settings_are_refused(settings, named):
    with pytest.raises(ValidationError, match=named):
        Settings(**settings)


def test_a_service_without_identity_refuses_what_an_exposed_gateway_sends(cluster):
    with limits(cluster, token_public_key_file=None) as address, stub(address) as service:
        assert service.ListRulebooks(api.ListRulebooksRequest()).rulebooks
        with refused("IDENTITY_NOT_SET"):
            service.ListRulebooks(api.ListRulebooksRequest(), metadata=[(EXPOSED_HEADER, "1")])


def test_one_callers_flood_leaves_another_alone(cluster):
    office = channels.outgoing_metadata(f"Bearer {cluster.token('authority', region='130000')}")
    with limits(cluster, rate_limit=1e-6, rate_burst=2) as address, stub(address) as service:
        for _ in range(2):
            service.ListCatalogueEntries(MENU)
        with refused("RATE_LIMITED"):
            service.ListCatalogueEntries(MENU)
        assert service.ListCatalogueEntries(MENU, metadata=office).entries


def test_the_bucket_refills_at_the_rate_up_to_the_burst():
    now, who = [0.0], Caller("office", access_pb2.ROLE_AUTHORITY)
    limit = RateLimit(2, 3, lambda: now[0])

    def admitted():
        for count in range(10):
            try:
                limit.admit(who)
            except RefusedError:
                return count
        return None

    counts = []
    for now[0] in (0, 1, 1.25, 1.5, 100):
        counts.append(admitted())
    assert counts == [3, 2, 0, 1, 3]


def test_a_message_past_the_limit(cluster):
    request = api.CheckPlantRequest(first_day="1" * 70_000)
    with (
        limits(cluster, max_message_bytes=65_536) as address,
        stub(address) as service,
        refused("TOO_LARGE"),
    ):
        service.CheckPlant(
            request, metadata=channels.outgoing_metadata(f"Bearer {cluster.token()}")
        )


def test_mutual_tls_admits_only_the_authoritys_certificates(cluster, tmp_path):
    ours, theirs = Authority().issue("127.0.0.1"), Authority("another").issue("127.0.0.1")
    for name, content in ours.items():
        (tmp_path / name).write_bytes(content)
    files = {"certificate": "tls.crt", "key": "tls.key", "client_ca": "ca.crt"}
    settings = {f"tls_{setting}_file": tmp_path / name for setting, name in files.items()}

    def showing(own):
        return grpc.ssl_channel_credentials(ours["ca.crt"], own.get("tls.key"), own.get("tls.crt"))

    with limits(cluster, **settings) as address:
        with stub(address, showing(ours)) as service:
            assert service.ListCatalogueEntries(MENU).entries
        for credentials in (None, showing({}), showing(theirs)):
            with stub(address, credentials) as service, refused("SERVICE_UNAVAILABLE"):
                service.ListCatalogueEntries(MENU, timeout=20)
