"""An issuer's key set: new and withdrawn keys, and an issuer that fails, hangs or drips."""

import json
import ssl
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest
from prometheus_client import REGISTRY

from paiwu.common import issuer_keys, key_sets
from paiwu.common.errors import RefusedError
from paiwu.common.identity import LocalKey
from paiwu.common.token_settings import TokenSettings
from paiwu.common.tokens import Verifier
from tests.support.certificates import Authority
from tests.support.issuer import Issuer, eventually

AGE = "paiwu_issuer_keys_age_seconds"
OK = b"HTTP/1.0 200 OK\r\n"
FOREVER = 600  # A call that waited this long would fail its test.


@pytest.fixture
def issuer(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Issuer() as running:
        yield running


@pytest.fixture
def start(issuer):
    with ExitStack() as cleanup:

        def started(**settings):
            verifier = Verifier.of(TokenSettings(token_jwks_url=issuer.url, **settings))
            cleanup.callback(verifier.close)
            return verifier

        yield started


@pytest.fixture
def threads(start):
    pool = ThreadPoolExecutor(12)
    yield pool
    pool.shutdown(wait=False)


def outcome(verifier, authorization):
    try:
        verifier.caller(authorization)
    except RefusedError as refusal:
        return refusal.reason
    return "OK"


def test_only_the_issuers_own_tokens_pass(issuer, start):
    verifier = start(token_issuer="ministry")
    assert outcome(verifier, issuer.bearer(iss="ministry")) == "OK"
    assert outcome(verifier, issuer.bearer(iss="someone else")) == "TOKEN_INVALID"
    assert outcome(verifier, issuer.bearer("two", iss="ministry")) == "TOKEN_INVALID"
    issuer.add_key("one")  # Another key under the known id.
    assert outcome(verifier, issuer.bearer(iss="ministry")) == "TOKEN_INVALID"


def test_local_tokens_keep_their_claim_names_beside_an_issuer(issuer, start, tmp_path):
    key = LocalKey(tmp_path)
    verifier = start(token_public_key_file=key.public_file, token_role_claim="realm.roles")
    assert outcome(verifier, f"Bearer {key.mint('receiver', 'receiver', 60)}") == "OK"
    assert outcome(verifier, issuer.bearer(realm={"roles": ["platform"]})) == "OK"
    assert outcome(verifier, issuer.bearer()) == "TOKEN_INVALID"


def test_many_calls_with_a_new_key_share_one_fetch(issuer, start, threads, monkeypatch):
    monkeypatch.setattr(issuer_keys, "SHORT_WAIT_SECONDS", 20)
    verifier = start()
    assert outcome(verifier, issuer.bearer()) == "OK"
    issuer.add_key("two")
    issuer.answer = lambda output: (time.sleep(0.1), issuer.publish(output))
    tokens = [issuer.bearer("two", sub=str(n)) for n in range(12)]
    assert set(threads.map(lambda token: outcome(verifier, token), tokens)) == {"OK"}
    assert issuer.fetches == 2


def test_a_key_published_during_a_fetch_is_not_taken_for_unknown(issuer, start, threads):
    def stale(output):
        content, issuer.answer = json.dumps(issuer.key_set()).encode(), issuer.publish
        issuer.released.wait()
        output.write(OK + b"\r\n" + content)

    issuer.answer = stale
    verifier = start()
    eventually(lambda: issuer.answer != stale)
    issuer.add_key("two")
    call = threads.submit(outcome, verifier, issuer.bearer("two"))
    time.sleep(0.1)
    issuer.released.set()
    assert call.result(20) == "OK"


def test_made_up_ids_neither_hammer_the_issuer_nor_keep_a_new_key_out(
    issuer, start, threads, monkeypatch
):
    monkeypatch.setattr(issuer_keys, "PAUSE_SECONDS", 0.2)
    verifier, ended, outcomes, began = start(), threading.Event(), [], time.monotonic()

    def flood():
        while not ended.wait(0.005):
            outcomes.append(outcome(verifier, issuer.bearer(f"made up {len(outcomes)}")))

    for _ in range(12):
        threads.submit(flood)
    try:
        eventually(lambda: len(outcomes) > 300)
        issuer.add_key("two")
        eventually(lambda: outcome(verifier, issuer.bearer("two")) == "OK")
    finally:
        ended.set()
    # Beside one for each pause: the first, and one after each of the two that brought a key.
    assert issuer.fetches <= (time.monotonic() - began) / 0.2 + 3
    assert set(outcomes) <= {"TOKEN_INVALID", "ISSUER_UNAVAILABLE"}


def test_while_the_issuer_hangs_only_a_few_calls_with_unknown_keys_wait(
    issuer, start, threads, tmp_path, monkeypatch
):
    monkeypatch.setattr(issuer_keys, "WAIT_SECONDS", FOREVER)
    monkeypatch.setattr(key_sets, "FETCH_SECONDS", FOREVER)
    key = LocalKey(tmp_path)
    verifier = start(token_public_key_file=key.public_file)
    assert outcome(verifier, issuer.bearer()) == "OK"
    issuer.answer = issuer.hang
    unknown = [threads.submit(outcome, verifier, issuer.bearer(f"new {n}")) for n in range(12)]
    eventually(lambda: sum(not call.done() for call in unknown) == issuer_keys.MOST_LONG_WAITS)
    for token in (issuer.bearer(sub="another"), f"Bearer {key.mint('x', 'platform', 60)}", ""):
        assert threads.submit(outcome, verifier, token).result(20) == "OK"
    verifier.close()
    assert {call.result(20) for call in unknown} == {"ISSUER_UNAVAILABLE"}
    assert issuer.fetches == 2


def test_a_failure_is_remembered_and_logged_once_until_the_issuer_is_back(
    issuer, start, threads, monkeypatch, caplog
):
    monkeypatch.setattr(issuer_keys, "WAIT_SECONDS", FOREVER)
    monkeypatch.setattr(issuer_keys, "RETRY_SECONDS", 0.02)
    issuer.answer = issuer.fail
    verifier = start()
    eventually(lambda: issuer.fetches > 3)
    assert threads.submit(outcome, verifier, issuer.bearer()).result(20) == "ISSUER_UNAVAILABLE"
    assert sum("status 503" in message for message in caplog.messages) == 1
    issuer.answer = issuer.publish
    eventually(lambda: outcome(verifier, issuer.bearer()) == "OK")


def test_the_last_good_keys_serve_for_the_stated_time(issuer, start, monkeypatch):
    verifier, token, clock = start(token_jwks_keep_seconds=1000), issuer.bearer(), time.monotonic
    assert outcome(verifier, token) == "OK"
    issuer.answer = issuer.fail
    assert outcome(verifier, issuer.bearer("two")) == "ISSUER_UNAVAILABLE"
    monkeypatch.setattr(issuer_keys.time, "monotonic", lambda: clock() + 900)
    assert outcome(verifier, token) == outcome(verifier, issuer.bearer(sub="another")) == "OK"
    assert 900 <= REGISTRY.get_sample_value(AGE) < 1000
    monkeypatch.setattr(issuer_keys.time, "monotonic", lambda: clock() + 1000)
    assert outcome(verifier, token) == "ISSUER_UNAVAILABLE"
    verifier.close()
    assert REGISTRY.get_sample_value(AGE) is None


def test_a_withdrawn_key_lapses_even_for_a_remembered_token(issuer, start):
    verifier, token = start(token_jwks_refresh_seconds=0.05), issuer.bearer()
    assert outcome(verifier, token) == "OK"
    issuer.keys = {}
    eventually(lambda: outcome(verifier, token) == "TOKEN_INVALID")


@pytest.mark.parametrize("beginning", [b"", OK + b"X-Slow: ", OK + b"\r\n"])
def test_an_issuer_that_drips_bytes_is_cut_off(issuer, threads, monkeypatch, beginning):
    def drip(output):
        output.write(beginning)
        while not issuer.released.wait(0.02):
            output.write(b" ")

    monkeypatch.setattr(key_sets, "FETCH_SECONDS", 0.2)
    issuer.answer = drip
    assert isinstance(threads.submit(key_sets.fetch_keys, issuer.url).exception(20), TimeoutError)


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (OK + b'\r\n{"keys": []}' + b" " * key_sets.MAX_BYTES, "over"),
        (OK + b'\r\n{"issuer": "the discovery document"}', "not a key set"),
        (b"HTTP/1.0 302 Found\r\nLocation: /elsewhere\r\n\r\n", "status 302"),
    ],
    ids=["large", "other", "redirect"],
)
def test_an_answer_that_is_no_key_set_fails(issuer, answer, cause):
    issuer.answer = lambda output: output.write(answer)
    with pytest.raises(ValueError, match=cause):
        key_sets.fetch_keys(issuer.url)


def test_keys_that_cannot_sign_or_be_read_are_passed_over(issuer):
    [good] = issuer.key_set()["keys"]
    odd = [None, {"kid": "a"}, {"kid": "b", "kty": "oct"}, good | {"kid": "c", "use": "enc"}]
    odd += [good | {"kid": "d", "alg": "none"}, good | {"kid": "e", "x": "AA"}, good | {"kid": []}]
    content = json.dumps({"keys": [*odd, good]}).encode()
    issuer.answer = lambda output: output.write(OK + b"\r\n" + content)
    assert list(key_sets.fetch_keys(issuer.url)) == ["one"]


def test_over_https_the_issuers_certificate_must_be_trusted(tmp_path, monkeypatch):
    for name, content in Authority().issue("127.0.0.1").items():
        (tmp_path / name).write_bytes(content)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(tmp_path / "tls.crt", tmp_path / "tls.key")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Issuer(tls) as issuer:
        with pytest.raises(OSError, match="CERTIFICATE_VERIFY_FAILED"):
            key_sets.fetch_keys(issuer.url)
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "ca.crt"))
        assert list(key_sets.fetch_keys(issuer.url)) == ["one"]
