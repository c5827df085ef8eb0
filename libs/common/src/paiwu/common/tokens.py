"""Signed tokens: checked by each service itself, against an issuer's JWKS or public keys."""

import hashlib
import logging
import re
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa

from paiwu.api.common.v1 import access_pb2
from paiwu.common.claims import ClaimNames, caller_of
from paiwu.common.errors import Code, RefusedError, StartError, quoted
from paiwu.common.identity import Caller
from paiwu.common.issuer_keys import IssuerKeys
from paiwu.common.key_sets import fetch_keys
from paiwu.common.token_settings import TokenSettings

logger = logging.getLogger(__name__)
_CURVES = {"secp256r1": "ES256", "secp384r1": "ES384", "secp521r1": "ES512"}
_RSA = ("RS256", "RS384", "RS512", "PS256", "PS384", "PS512")
# Never a shared secret or "none": a key that verifies must not be able to sign.
_ALGORITHMS = {*_CURVES.values(), *_RSA, "EdDSA"}
_PEM = re.compile(rb"-----BEGIN (?:RSA )?PUBLIC KEY-----.+?-----END [A-Z ]+-----", re.DOTALL)
_MOST_REMEMBERED = 4096


def public_keys(file: Path) -> list[tuple[Any, tuple[str, ...]]]:
    """Each key of a PEM file, with the algorithms that fit it. Several allow a rotation."""
    keys = [serialization.load_pem_public_key(pem) for pem in _PEM.findall(file.read_bytes())]
    found = [(key, _algorithms(key)) for key in keys]
    if not found or not all(algorithms for _, algorithms in found):
        raise ValueError("应为 PEM 格式的 RSA、ECDSA 或 Ed25519 公钥")
    return found


def _algorithms(key: object) -> tuple[str, ...]:
    if isinstance(key, ec.EllipticCurvePublicKey) and key.curve.name in _CURVES:
        return (_CURVES[key.curve.name],)
    if isinstance(key, ed25519.Ed25519PublicKey):
        return ("EdDSA",)
    return _RSA if isinstance(key, rsa.RSAPublicKey) else ()


@dataclass(frozen=True)
class _Verified:
    caller: Caller
    expiry: float
    key_id: str | None = None  # with `key`, if the issuer's key set verified it
    key: Any = None


class Verifier:
    def __init__(self, settings: TokenSettings) -> None:
        self._settings = settings
        file = settings.token_public_key_file
        self._keys = public_keys(file) if file else []
        self._issuer = _issuer_keys(settings) if settings.token_jwks_url else None
        self._issuer_names = ClaimNames(
            settings.token_subject_claim,
            settings.token_role_claim,
            settings.token_enterprise_claim,
            settings.token_region_claim,
            settings.token_role_prefix,
        )
        # Beside an issuer, the key file is for the tokens that `paiwu token` mints.
        self._file_names = ClaimNames() if self._issuer else self._issuer_names
        # A signature costs more than most calls. Kept by digest, since a token may be large.
        self._remembered: dict[bytes, _Verified] = {}

    @classmethod
    def of(cls, settings: TokenSettings) -> "Verifier":
        try:
            return cls(settings)
        except (ValueError, OSError) as error:
            raise StartError(f"无法读取 PAIWU_TOKEN_PUBLIC_KEY_FILE：{error}") from error

    def close(self) -> None:
        if self._issuer:
            self._issuer.close()

    @property
    def is_open(self) -> bool:
        """With no key, every caller is the platform. Settings allow that on loopback only."""
        return not (self._keys or self._issuer)

    def caller(self, authorization: str) -> Caller:
        if self.is_open:
            return Caller("local", access_pb2.ROLE_PLATFORM)
        if not authorization:
            return Caller("anonymous", access_pb2.ROLE_PUBLIC)
        scheme, _, token = authorization.partition(" ")
        try:
            if scheme.lower() != "bearer":
                raise jwt.InvalidTokenError('the header does not start with "Bearer "')
            return self._holder(token.strip())
        except jwt.PyJWTError as error:
            # Only the log says why. The cause may quote the token's header, which anyone can write.
            cause = quoted(str(error), 300)[1:-1]
            logger.info("token refused: %s", cause, extra={"fields": {"cause": cause}})
            raise RefusedError(Code.UNAUTHENTICATED, "TOKEN_INVALID", "令牌无效或已过期") from error

    def _holder(self, token: str) -> Caller:
        digest = hashlib.sha256(token.encode()).digest()
        verified = self._remembered.get(digest)
        if verified is None or self._has_lost_its_key(verified):
            verified = self._verified(token)
            if len(self._remembered) >= _MOST_REMEMBERED:
                self._remembered.clear()
            self._remembered[digest] = verified
        if verified.expiry <= time.time() - self._settings.token_leeway_seconds:
            raise jwt.ExpiredSignatureError("Signature has expired")
        return verified.caller

    def _has_lost_its_key(self, verified: _Verified) -> bool:
        if self._issuer is None or verified.key_id is None:
            return False
        return self._issuer.known(verified.key_id) is not verified.key

    def _verified(self, token: str) -> _Verified:
        header = jwt.get_unverified_header(token)
        algorithm = header.get("alg")
        if not isinstance(algorithm, str) or algorithm not in _ALGORITHMS:
            raise jwt.InvalidAlgorithmError(f"algorithm {quoted(str(algorithm), 20)} is refused")
        for key, algorithms in self._keys:
            if algorithm in algorithms:
                try:
                    claims = self._claims(token, key, algorithm)
                except jwt.InvalidSignatureError:
                    continue
                return _Verified(caller_of(claims, self._file_names), int(claims["exp"]))
        if self._issuer is None:
            raise jwt.InvalidSignatureError("no key of the key file signed it")
        if "kid" not in header:
            raise jwt.InvalidSignatureError("it has no kid, and no key of the key file signed it")
        return self._verified_by_issuer(self._issuer, token, header["kid"], algorithm)

    def _verified_by_issuer(
        self, issuer: IssuerKeys, token: str, key_id: str, algorithm: str
    ) -> _Verified:
        key = issuer.find(key_id)
        if key is None:
            raise jwt.InvalidSignatureError(f"the issuer has no key {quoted(key_id)}")
        if algorithm not in _algorithms(key):
            raise jwt.InvalidAlgorithmError(f"key {quoted(key_id)} is not for {algorithm}")
        claims = self._claims(token, key, algorithm, self._settings.token_issuer)
        return _Verified(caller_of(claims, self._issuer_names), int(claims["exp"]), key_id, key)

    def _claims(self, token: str, key: Any, algorithm: str, issuer: str = "") -> dict[str, Any]:
        return jwt.decode(
            token,
            key,
            algorithms=[algorithm],
            audience=self._settings.token_audience,
            issuer=issuer or None,
            leeway=self._settings.token_leeway_seconds,
            options={"require": ["exp"]},
        )


def _issuer_keys(settings: TokenSettings) -> IssuerKeys:
    return IssuerKeys(
        partial(fetch_keys, settings.token_jwks_url),
        settings.token_jwks_refresh_seconds,
        settings.token_jwks_keep_seconds,
    )
