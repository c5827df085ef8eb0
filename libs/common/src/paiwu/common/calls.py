"""The call being served: its caller and its deadline."""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path

from paiwu.api.common.v1 import access_pb2
from paiwu.common.errors import Code, RefusedError
from paiwu.common.identity import Caller, Scope

# "enterprise/region". It can only narrow the token's scope, so it needs no signature.
SCOPE_HEADER = "paiwu-scope"
# Sent by a gateway that listens beyond loopback, which a service without identity must not trust.
EXPOSED_HEADER = "paiwu-exposed"
# After a method's name: only say whether the call would be admitted. No request is sent.
CHECK_SUFFIX = ":check"
MAX_TOKEN_BYTES = 32 * 1024
_UNREADABLE = "Bearer unreadable"  # Peers refuse it, like any other bad token.


@dataclass(frozen=True)
class Call:
    caller: Caller
    authorization: str
    deadline: float  # on the time.monotonic() clock


current_call: ContextVar[Call] = ContextVar("current_call")


def caller() -> Caller:
    return current_call.get().caller


@dataclass(frozen=True)
class ServiceIdentity:
    """A service's own narrow identity, for work that no caller's token can cover."""

    name: str
    token_file: Path | None
    timeout_seconds: float
    own_work: Callable[[], AbstractContextManager[object]] = nullcontext

    @contextmanager
    def acting(self, scope: Scope | None = None) -> Iterator[None]:
        """Calls made in the block carry this identity, confined to `scope`."""
        token = self._authorization()
        role = access_pb2.Role.Value(f"ROLE_{self.name.upper()}")
        own = Caller(self.name, role, scope or Scope())
        before = current_call.set(Call(own, token, time.monotonic() + self.timeout_seconds))
        try:
            with self.own_work():
                yield
        except RefusedError as refusal:
            if refusal.code is not Code.UNAUTHENTICATED:
                raise
            # An outage that ends when the token is renewed, and no fault of the caller's.
            cause = "无法读取 PAIWU_SERVICE_TOKEN_FILE" if token == _UNREADABLE else refusal.message
            message = f"{self.name} 服务自己的令牌不能使用，请联系系统的维护者：{cause}"
            raise RefusedError(Code.UNAVAILABLE, "SERVICE_TOKEN_UNUSABLE", message) from refusal
        finally:
            current_call.reset(before)

    def _authorization(self) -> str:
        """Read each time, so that a rotated token is picked up."""
        if not self.token_file:
            return ""
        try:
            token = self.token_file.read_text("ascii").strip()
        except (OSError, UnicodeDecodeError):
            return _UNREADABLE
        return f"Bearer {token}" if token.isprintable() else _UNREADABLE
