"""Safe retries and safe changes: request ids (AIP-155) and etags (AIP-154)."""

import hashlib
import zlib
from collections.abc import Callable, Sized
from dataclasses import dataclass
from functools import partial
from typing import Any, NoReturn, TypeVar

import sqlalchemy as sa
from alembic import op
from google.protobuf.message import Message
from sqlmodel import Field, Session, SQLModel

from paiwu.common.admission import reserve_memory
from paiwu.common.calls import caller
from paiwu.common.database import Database, lock
from paiwu.common.errors import BadValueError, Code, RefusedError, argument

M = TypeVar("M", bound=Message)
Work = Callable[[Session], M]
_BYTES_PER_BYTE = 6  # of a stored message that is parsed, copied into an answer and sent
MAX_REQUEST_ID = 128
MAX_BATCHED_REQUESTS = 20


class AnsweredRequest(SQLModel):
    """The columns of each service's table of first answers."""

    key: str = Field(primary_key=True)
    fingerprint: str
    answer: bytes


def create_requests_table(name: str) -> None:
    """For migrations. Released migrations call this, so a new column needs a new migration."""
    op.create_table(
        name,
        sa.Column("key", sa.String(), primary_key=True),
        sa.Column("fingerprint", sa.String(), nullable=False),
        sa.Column("answer", sa.LargeBinary(), nullable=False),
    )


@dataclass(frozen=True)
class Requests:
    database: Database
    table: type[AnsweredRequest]

    def once(self, request: Any, answer: type[M], work: Work[M]) -> M:
        """Run `work` in a transaction, unless the request's `request_id` was answered before."""
        return self.database.write(
            lambda session: self.once_in(session, request, request.request_id, answer, work)
        )

    def once_in(
        self, session: Session, request: Message, request_id: str, answer: type[M], work: Work[M]
    ) -> M:
        """The same, as one part of the caller's transaction."""
        if not request_id:
            return work(session)
        with argument("request_id"):
            if len(request_id) > MAX_REQUEST_ID:
                raise BadValueError("TOO_LONG", f"最长 {MAX_REQUEST_ID} 个字符")
        scope = (caller(), request.DESCRIPTOR.full_name, request_id)
        key, fingerprint = hashlib.sha256(repr(scope).encode()).hexdigest(), digest(request)
        lock(session, key)
        earlier = session.get(self.table, key)
        if earlier is None:
            result = work(session)
            session.add(self.table(key=key, fingerprint=fingerprint, answer=pack(result)))
            return result
        if earlier.fingerprint != fingerprint:
            message = "这个 request_id 已用于内容不同的请求，请换一个"
            raise RefusedError(Code.ALREADY_EXISTS, "REQUEST_ID_REUSED", message)
        return unpack(answer, earlier.answer)

    def prepared(self, request: Any, answer: type[M], prepare: Callable[[], Work[M]]) -> M:
        """Prepare outside the transaction, so that no lock is held during a call to a peer.

        The retry of a request that succeeded fails to prepare, but must get its first answer.
        """
        try:
            work = prepare()
        except RefusedError as refusal:
            work = partial(_refuse, refusal)
        return self.once(request, answer, work)


def _refuse(refusal: RefusedError, _session: Session) -> NoReturn:
    raise refusal


def check_batch_size(requests: Sized) -> None:
    with argument("requests"):
        if not 0 < len(requests) <= MAX_BATCHED_REQUESTS:
            raise BadValueError("OUT_OF_RANGE", f"应有 1 至 {MAX_BATCHED_REQUESTS} 个请求")


def digest(*messages: Message) -> str:
    content = hashlib.sha256()
    for message in messages:
        content.update(hashlib.sha256(message.SerializeToString(deterministic=True)).digest())
    return content.hexdigest()


def etag_of(message: Message) -> str:
    return digest(message)[:16]


def check_etag(given: str, current: str) -> None:
    if given and given != current:
        raise RefusedError(Code.ABORTED, "ETAG_MISMATCH", "内容已被他人修改，请重新读取后再试")


def pinned(request: Message, name: str, newest: int) -> int:
    """The position in a log that the request's optional field names, or else the newest."""
    position: int = getattr(request, name) if request.HasField(name) else newest
    with argument(name):
        if not 0 <= position <= newest:
            raise BadValueError("OUT_OF_RANGE", f"应在 0 至 {newest} 之间")
    return position


def pack(message: Message) -> bytes:
    """A message as it is stored."""
    content = message.SerializeToString()
    # For a short message, clearing zlib's usual tables would take most of the time.
    bits = min(max(len(content).bit_length(), 9), zlib.MAX_WBITS)
    packer = zlib.compressobj(1, wbits=bits, memLevel=bits - 7)
    return packer.compress(content) + packer.flush()


def unpack(kind: type[M], stored: bytes) -> M:
    return kind.FromString(inflate(stored))


def inflate(stored: bytes) -> bytes:
    """A stored message in its wire form."""
    content = zlib.decompress(stored)
    reserve_memory(len(content) * _BYTES_PER_BYTE)
    return content
