"""From the claims of a verified token to its caller."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from jwt import InvalidTokenError

from paiwu.api.common.v1 import access_pb2
from paiwu.common.identity import ROLES, Caller, Scope
from paiwu.common.texts import is_line

_SCOPED_ROLES = ("operator", "province", "authority")  # narrowest first
_REGIONAL = (access_pb2.ROLE_AUTHORITY, access_pb2.ROLE_PROVINCE)


@dataclass(frozen=True)
class ClaimNames:
    """Where an issuer puts each fact. The defaults are those of `paiwu token`."""

    subject: str = "sub"
    role: str = "role"
    enterprise: str = "enterprise"
    region: str = "region"
    role_prefix: str = ""


def caller_of(claims: Mapping[str, object], names: ClaimNames) -> Caller:
    subject = _claim(claims, names.subject, None)
    if not (isinstance(subject, str) and is_line(subject)):
        raise InvalidTokenError(f'claim "{names.subject}" is missing, or is not one line of text')
    role = ROLES[_narrowest(_known_roles(claims, names))]
    enterprise = _single(claims, names.enterprise).upper()
    region = _single(claims, names.region)
    # A missing or malformed scope claim must never widen to everything.
    needs_enterprise = enterprise or role == access_pb2.ROLE_OPERATOR
    if needs_enterprise and not re.fullmatch("[0-9A-Z]{18}", enterprise):
        raise InvalidTokenError(f'claim "{names.enterprise}" must hold one credit code')
    if (region or role in _REGIONAL) and not re.fullmatch("[1-9][0-9]{5}", region):
        raise InvalidTokenError(f'claim "{names.region}" must hold one six-digit division code')
    return Caller(subject, role, Scope(enterprise, region))


def _claim(claims: Mapping[str, object], path: str, default: object) -> object:
    """A dot may be part of a name, as in a URL, or lead into an object. The longest name wins."""
    if path in claims:
        return claims[path]
    for dot in reversed([index for index, character in enumerate(path) if character == "."]):
        inner = claims.get(path[:dot])
        if isinstance(inner, dict):
            return _claim(inner, path[dot + 1 :], default)
    return default


def _single(claims: Mapping[str, object], path: str) -> str:
    """Some issuers write every attribute as a list."""
    value = _claim(claims, path, "")
    return str(value[0] if isinstance(value, list) and len(value) == 1 and value[0] else value)


def _known_roles(claims: Mapping[str, object], names: ClaimNames) -> set[str]:
    value = _claim(claims, names.role, [])
    given = value if isinstance(value, list) else [value]
    if roles := {role for role in ROLES if names.role_prefix + role in given}:
        return roles
    example = f"{names.role_prefix}operator"
    raise InvalidTokenError(f'claim "{names.role}" holds no known role, such as "{example}"')


def _narrowest(roles: set[str]) -> str:
    """Roles never add up: one that was granted for another system must not widen the reach."""
    for role in _SCOPED_ROLES:
        if role in roles:
            return role
    services = sorted(roles - {"platform", "public"})
    if len(services) > 1:
        raise InvalidTokenError(f"it has the roles of several services: {', '.join(services)}")
    if services:
        return services[0]
    return "platform" if "platform" in roles else "public"
