"""Signed tokens: checked by each service itself, against an issuer's JWKS or public keys."""

import re
import time
from functools import lru_cache
from pathlib import Path
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa

from paiwu.api.common.v1 import access_pb2
from paiwu.common.errors import Code, RefusedError, StartError
from paiwu.common.identity import AUDIENCE, ROLES, Caller, Scope
from paiwu.common.token_settings import TokenSettings

_REGIONAL = (access_pb2.ROLE_AUTHORITY, access_pb2.ROLE_PROVINCE)
_CURVES = {"secp256r1": "ES256", "secp384r1": "ES384", "secp521r1": "ES512"}
_RSA = ("RS256", "RS384", "RS512", "PS256", "PS384", "PS512")
# Never a shared secret or "none": a key that verifies must not be able to sign.
_ALGORITHMS = {*_CURVES.values(), *_RSA, "EdDSA"}
_PEM = re.compile(rb"-----BEGIN (?:RSA )?PUBLIC KEY-----.+?-----END [A-Z ]+-----", re.DOTALL)
_REMEMBER_SECONDS = 60
_JWKS_TIMEOUT_SECONDS = 3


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


class Verifier:
    def __init__(
        self,
        public_key_file: Path | None,
        jwks_url: str = "",
        issuer: str = "",
        audience: str = AUDIENCE,
    ) -> None:
        self._keys = public_keys(public_key_file) if public_key_file else []
        self._jwks = jwt.PyJWKClient(jwks_url, timeout=_JWKS_TIMEOUT_SECONDS) if jwks_url else None
        self._issuer, self._audience = issuer, audience
        # A signature costs more than most calls. The minute in the key lets a withdrawn key lapse.
        self._remembered = lru_cache(maxsize=4096)(lambda token, _minute: self._verified(token))

    @classmethod
    def of(cls, settings: TokenSettings) -> "Verifier":
        try:
            return cls(
                settings.token_public_key_file,
                settings.token_jwks_url,
                settings.token_issuer,
                settings.token_audience,
            )
        except (ValueError, OSError) as error:
            raise StartError(f"无法读取 PAIWU_TOKEN_PUBLIC_KEY_FILE：{error}") from error

    def close(self) -> None:
        self._remembered.cache_clear()

    @property
    def is_open(self) -> bool:
        """With no key, every caller is the platform. Settings allow that on loopback only."""
        return not (self._keys or self._jwks)

    def caller(self, authorization: str) -> Caller:
        if self.is_open:
            return Caller("local", access_pb2.ROLE_PLATFORM)
        if not authorization:
            return Caller("anonymous", access_pb2.ROLE_PUBLIC)
        (scheme, _, token), now = authorization.partition(" "), time.time()
        try:
            if scheme.lower() != "bearer":
                raise jwt.InvalidTokenError
            who, expiry = self._remembered(token.strip(), now // _REMEMBER_SECONDS)
            if expiry <= now:
                raise jwt.ExpiredSignatureError
        except jwt.PyJWTError as error:
            raise RefusedError(Code.UNAUTHENTICATED, "TOKEN_INVALID", "令牌无效或已过期") from error
        return who

    def _verified(self, token: str) -> tuple[Caller, float]:
        header = jwt.get_unverified_header(token)
        algorithm = header.get("alg")
        if not isinstance(algorithm, str) or algorithm not in _ALGORITHMS:
            raise jwt.InvalidAlgorithmError
        for key, algorithms in self._keys:
            if algorithm in algorithms:
                try:
                    return self._decoded(token, key, algorithm)
                except jwt.InvalidSignatureError:
                    continue
        if self._jwks is None or "kid" not in header:
            raise jwt.InvalidSignatureError
        key = self._published(self._jwks, header["kid"])
        if algorithm not in _algorithms(key):
            raise jwt.InvalidAlgorithmError
        return self._decoded(token, key, algorithm, self._issuer)

    def _published(self, jwks: jwt.PyJWKClient, key_id: str) -> Any:
        try:
            return jwks.get_signing_key(key_id).key
        except (jwt.PyJWKClientConnectionError, OSError, ValueError) as error:
            message = "令牌签发方的公钥（JWKS）暂时无法取得"
            raise RefusedError(Code.UNAVAILABLE, "ISSUER_UNAVAILABLE", message) from error

    def _decoded(
        self, token: str, key: Any, algorithm: str, issuer: str = ""
    ) -> tuple[Caller, float]:
        claims = jwt.decode(
            token,
            key,
            algorithms=[algorithm],
            audience=self._audience,
            issuer=issuer or None,
            options={"require": ["exp", "sub", "role"]},
        )
        return _caller(claims), float(claims["exp"])


def _caller(claims: dict[str, Any]) -> Caller:
    role = ROLES.get(str(claims["role"]))
    scope = Scope(str(claims.get("enterprise", "")).upper(), str(claims.get("region", "")))
    # A missing scope claim must never widen to everything.
    if (
        role is None
        or not re.fullmatch(r"([1-9][0-9]{5})?", scope.region)
        or not re.fullmatch(r"([0-9A-Z]{18})?", scope.enterprise)
        or (role == access_pb2.ROLE_OPERATOR and not scope.enterprise)
        or (role in _REGIONAL and not scope.region)
    ):
        raise jwt.InvalidTokenError
    return Caller(claims["sub"], role, scope)
