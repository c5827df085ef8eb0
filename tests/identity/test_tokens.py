import logging
import time

import jwt
import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa

from paiwu.api.common.v1 import access_pb2
from paiwu.common import tokens
from paiwu.common.errors import RefusedError
from paiwu.common.identity import ROLES, Caller, Scope
from paiwu.common.token_settings import TokenSettings
from paiwu.common.tokens import Verifier

KEYS = {
    "ES256": ec.generate_private_key(ec.SECP256R1()),
    "RS256": rsa.generate_private_key(65537, 2048),
    "EdDSA": ed25519.Ed25519PrivateKey.generate(),
}
STRANGER = ec.generate_private_key(ec.SECP256R1())
CODE = "91130200MA0000001X"
OFFICE = Caller("office", access_pb2.ROLE_AUTHORITY, Scope(region="130000"))


def bearer(key=KEYS["ES256"], algorithm="ES256", kid=None, **changes):
    usual = {"sub": "office", "role": "authority", "region": "130000", "aud": "paiwu"}
    claims = usual | {"exp": int(time.time()) + 600} | changes
    given = {name: value for name, value in claims.items() if value is not None}
    return f"Bearer {jwt.encode(given, key, algorithm, {'kid': kid} if kid else None)}"


def reason(verifier, authorization):
    with pytest.raises(RefusedError) as refusal:
        verifier.caller(authorization)
    return refusal.value.reason


@pytest.fixture
def verifier(verifier_with):
    return verifier_with()


@pytest.fixture
def verifier_with(tmp_path):
    form = (serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo)
    retired = ec.generate_private_key(ec.SECP256R1())
    file = tmp_path / "keys.pem"
    file.write_bytes(
        b"".join(k.public_key().public_bytes(*form) for k in (retired, *KEYS.values()))
    )
    return lambda **settings: Verifier(TokenSettings(token_public_key_file=file, **settings))


@pytest.mark.parametrize("algorithm", KEYS)
def test_any_key_of_the_file_verifies(verifier, algorithm):
    assert verifier.caller(bearer(KEYS[algorithm], algorithm)) == OFFICE


@pytest.mark.parametrize(
    "changes",
    [
        {"exp": 1},
        {"exp": None},
        {"nbf": 2**32},
        {"key": None, "algorithm": "none"},
        {"key": STRANGER},
        {"key": "a shared secret of more than 32 bytes", "algorithm": "HS256"},
        {"aud": "another system"},
        {"role": "emperor"},
        {"region": None},
        {"region": "000000"},
        {"role": "operator"},
        {"role": "operator", "enterprise": []},
        {"role": []},
        {"role": ["offline_access"]},
        {"role": {"platform": True}},
        {"role": ["platform", "operator"]},
        {"role": ["accounting", "reporting"]},
        {"role": "platform", "region": ["130000", "320000"]},
        {"role": "platform", "region": [""]},
        {"sub": None},
        {"sub": "a\0b"},
    ],
)
def test_a_token_that_must_fail(verifier, changes):
    assert reason(verifier, bearer(**changes)) == "TOKEN_INVALID"


@pytest.mark.parametrize("header", ["Bearer", "Bearer a.b.c", "Basic b2ZmaWNlOg=="])
def test_a_header_that_is_no_token(verifier, header):
    assert reason(verifier, header) == "TOKEN_INVALID"


def test_a_remembered_token_still_expires(verifier, monkeypatch):
    expiry = int(time.time()) + 30
    token = bearer(exp=expiry)
    monkeypatch.setattr(tokens.time, "time", lambda: expiry + 59)
    assert verifier.caller(token) == OFFICE
    monkeypatch.setattr(tokens.time, "time", lambda: expiry + 60)
    assert reason(verifier, token) == "TOKEN_INVALID"


@pytest.mark.parametrize(("claim", "sign"), [("iat", 1), ("nbf", 1), ("exp", -1)])
def test_clocks_may_differ_by_the_leeway(verifier_with, claim, sign):
    near, far = (bearer(**{claim: int(time.time()) + sign * seconds}) for seconds in (30, 90))
    assert verifier_with().caller(near) == OFFICE
    assert reason(verifier_with(), far) == "TOKEN_INVALID"
    assert verifier_with(token_leeway_seconds=120).caller(far) == OFFICE
    assert reason(verifier_with(token_leeway_seconds=0), near) == "TOKEN_INVALID"


@pytest.mark.parametrize(
    ("roles", "chosen"),
    [
        (["offline_access", 7, {}, "authority"], "authority"),
        (["platform", "authority"], "authority"),
        (["authority", "province"], "province"),
        (["authority", "operator"], "operator"),
        (["accounting", "reporting", "operator"], "operator"),
        (["platform", "receiver"], "receiver"),
        (["public", "platform"], "platform"),
        (["public", "uma_authorization"], "public"),
    ],
)
def test_of_several_roles_the_narrowest_holds_within_every_scope_claim(verifier, roles, chosen):
    expected = Caller("office", ROLES[chosen], Scope(CODE, "130000"))
    for listed in (roles, roles[::-1]):
        assert verifier.caller(bearer(role=listed, enterprise=CODE)) == expected


@pytest.mark.parametrize(
    ("name", "claims"),
    [
        ("realm_access.roles", {"realm_access": {"roles": ["authority"]}}),
        ("https://id.example.cn/roles", {"https://id.example.cn/roles": ["authority"]}),
        ("https://id.example.cn/app.role", {"https://id.example.cn/app": {"role": "authority"}}),
        (
            "resource_access.cn.paiwu.roles",
            {"resource_access": {"cn.paiwu": {"roles": "authority"}}},
        ),
    ],
)
def test_the_role_is_read_from_the_claim_that_is_set_and_no_other(verifier_with, name, claims):
    verifier = verifier_with(token_role_claim=name)
    assert verifier.caller(bearer(role="platform", **claims)) == OFFICE
    assert reason(verifier, bearer(role="platform")) == "TOKEN_INVALID"


def test_subject_and_scope_are_read_from_the_claims_that_are_set(verifier_with):
    verifier = verifier_with(
        token_subject_claim="preferred_username",
        token_enterprise_claim="org.code",
        token_region_claim="org.area",
    )
    token = bearer(preferred_username="张三", org={"code": [CODE.lower()], "area": 320100})
    assert verifier.caller(token) == Caller("张三", OFFICE.role, Scope(CODE, "320100"))


def test_with_a_prefix_another_systems_roles_of_the_same_name_are_ignored(verifier_with):
    verifier = verifier_with(token_role_prefix="paiwu:")
    assert verifier.caller(bearer(role=["operator", "paiwu:authority"])) == OFFICE
    assert reason(verifier, bearer(role=["accounting"])) == "TOKEN_INVALID"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"exp": 1}, "expired"),
        ({"iat": 2**32}, "not yet valid (iat)"),
        ({"aud": "another system"}, "Audience"),
        ({"key": STRANGER}, "no key of the key file"),
        ({"key": None, "algorithm": "none"}, "algorithm “none”"),
        ({"role": "emperor"}, 'claim "role" holds no known role'),
        ({"region": None}, 'claim "region"'),
    ],
)
def test_the_log_says_why_a_token_failed_and_never_shows_it(verifier, caplog, changes, cause):
    token = bearer(**changes)
    with caplog.at_level(logging.INFO, "paiwu"):
        reason(verifier, token)
    [record] = caplog.records
    assert cause in record.getMessage()
    assert not any(part in repr(vars(record)) for part in token[7:].split(".") if part)


def test_a_tokens_header_cannot_write_lines_into_the_log(verifier, caplog):
    token = jwt.encode({}, STRANGER, "ES256", {"crit": ["%s\nERROR \x1b[31m" + "x" * 5000]})
    with caplog.at_level(logging.INFO, "paiwu"):
        reason(verifier, f"Bearer {token}")
    [message] = caplog.messages
    assert "%s ERROR" in message and message.isprintable() and len(message) < 400
