"""Every RPC and every route, against every role, every outsider and every bad token."""

import itertools
import time
import uuid

import jwt
import pytest

from paiwu.common.identity import LocalKey
from tests.access.calling import IN_STREAM, ROLES, RPCS
from tests.access.samples import LISTED, NAMED, SAMPLES
from tests.support.permits import new_credit_code

SERVICES = ("accounting", "compliance", "reporting")
# They store the assessment that they need, unless it is there already.
MAY_ASSESS = ("reporting.CheckReport", "reporting.ComputeTax")


def test_every_rpc_has_a_sample_and_every_sample_an_rpc():
    assert sorted(SAMPLES) == sorted(RPCS)


@pytest.fixture(scope="module")
def bad_tokens(world, tmp_path_factory):
    claims = {"sub": "x", "role": "platform", "aud": "paiwu", "exp": int(time.time()) + 3600}
    return {
        "expired": world.cluster.key.mint("x", "platform", -3600),
        "unsigned": jwt.encode(claims, None, "none"),
        "another key": LocalKey(tmp_path_factory.mktemp("key")).mint("x", "platform", 3600),
    }


@pytest.fixture(scope="module")
def outsiders(other_site, site):
    return [
        ("operator", {"enterprise": other_site.code}),
        ("operator", {"enterprise": new_credit_code(site.region), "region": site.region}),
        ("authority", {"region": "320000"}),
        ("province", {"region": "320000"}),
        ("authority", {"region": "130300"}),  # the next city
        ("authority", {"region": "130203"}),  # a district of the site's own city
        *((role, {"enterprise": other_site.code}) for role in SERVICES),
    ]


@pytest.mark.parametrize("name", RPCS)
def test_only_those_entitled_get_or_change_anything(name, world, site, outsiders, bad_tokens):
    rpc, sample = RPCS[name], SAMPLES[name]
    request = _prepared(rpc, site)
    before = world.contents()
    for route in rpc.ways:
        for what, token in bad_tokens.items():
            answer = world.ask(rpc, request, token, route)
            assert (answer.status, answer.reason) == ("UNAUTHENTICATED", "TOKEN_INVALID"), what
        for role in sorted(set(ROLES) - set(rpc.allowed)):
            expected = "TOKEN_MISSING" if role == "public" else "ROLE_NOT_ALLOWED"
            assert world.ask(rpc, request, site.token(role), route).reason == expected, role
        _keep_out(outsiders, rpc, request, site, route)
    assert world.contents() == before

    # The first is the very request that was refused. Each role and each way succeeds at least once.
    turns = max(len(rpc.allowed), len(rpc.ways))
    pairs = zip(itertools.cycle(rpc.allowed), itertools.cycle(rpc.ways))
    for turn, (role, route) in enumerate(itertools.islice(pairs, turns)):
        if turn and sample.audit:
            request = _prepared(rpc, site)
        _succeed(rpc, request, site, role, route)
        if not turn and "request_id" in request:  # The remembered answer is not theirs either.
            _keep_out(outsiders, rpc, request, site, None)


def _prepared(rpc, site):
    request = SAMPLES[rpc.name].request(site)
    site.world.settle()
    if "request_id" in rpc.method.input_type.fields_by_name:
        return request | {"request_id": uuid.uuid4().hex}
    return request


def _keep_out(outsiders, rpc, request, site, route):
    reach, unknown = SAMPLES[rpc.name].reach, [m for m in site.marks if m not in str(request)]
    for role, scope in outsiders:
        if role not in rpc.allowed or reach not in (NAMED, LISTED):
            continue
        if rpc.name == "compliance.CreateSweep" and scope == {"region": "130203"}:
            continue  # It gets a sweep of its own district: see test_reach.py.
        answer = site.world.ask(rpc, request, site.world.token(role, **scope), route)
        assert not answer.shows(unknown), (role, scope)
        if reach == LISTED:
            assert answer.status == "OK", (role, scope, answer.body)
        else:
            assert answer.status in ("NOT_FOUND", "PERMISSION_DENIED", IN_STREAM), (
                role,
                scope,
                answer.body,
            )
            assert answer.reason in ("NOT_FOUND", "OUT_OF_SCOPE"), (role, scope)


def _succeed(rpc, request, site, role, route):
    world, sample, token = site.world, SAMPLES[rpc.name], site.token(role)
    if (rpc.name, role) == ("registry.CreateEnterprise", "operator"):
        token = world.token(role, enterprise=request["enterprise"]["credit_code"])
    before, positions = world.contents(), world.feed_positions()
    answer = world.ask(rpc, request, token, route)
    assert answer.status == "OK", (role, answer.body)
    if sample.reach == LISTED:
        assert answer.shows(site.marks), role
    if rpc.name == "accounting.AcceptFrames":  # Frames are journalled when they become a batch.
        site.do("accounting.ListBatches", parent=site.permit)
        assert sample.audit in [change["action"] for change in world.changes_since(positions)]
    elif sample.audit or world.contents() != before:
        action = "assessment.created" if rpc.name in MAY_ASSESS else sample.audit
        trail = [
            (change["action"], change["author"], change["role"], change["region_code"])
            for change in world.changes_since(positions)
        ]
        assert (action, f"test-{role}", f"ROLE_{role.upper()}", site.region) in trail
