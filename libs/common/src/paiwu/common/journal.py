"""A service's record of changes: its audit trail, and the feed that provincial systems follow."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import sqlalchemy as sa
from alembic import op
from google.protobuf.message import Message
from sqlmodel import Field, Session, col, func, select

from paiwu.api.common.v1.access_pb2 import Change, ListChangesRequest, ListChangesResponse
from paiwu.common.bulk import insert_all
from paiwu.common.calls import caller
from paiwu.common.database import Database, last_step, lock
from paiwu.common.errors import BadValueError, argument
from paiwu.common.paging import page_size
from paiwu.common.requests import pack, unpack
from paiwu.common.tables import Owned, in_scope, owned_columns

Entry = tuple[str, str, Message | None]  # action, resource, content


class JournalEntry(Owned):
    """The columns of each service's table of changes."""

    sequence: int = Field(primary_key=True, sa_type=sa.BigInteger)
    action: str
    change: bytes


def create_journal_table(name: str) -> None:
    """For migrations. Released migrations call this, so a new column needs a new migration."""
    op.create_table(
        name,
        sa.Column("sequence", sa.BigInteger(), primary_key=True, autoincrement=False),
        *owned_columns(),
        sa.Column("action", sa.String(), nullable=False),
        sa.Column("change", sa.LargeBinary(), nullable=False),
    )


@dataclass(frozen=True)
class Journal:
    database: Database
    table: type[JournalEntry]

    def record(
        self,
        session: Session,
        action: str,
        resource: str,
        content: Message | None = None,
        *,
        enterprise: str,
        region: str,
    ) -> None:
        self.record_all(
            session, [(action, resource, content)], enterprise=enterprise, region=region
        )

    def record_all(
        self, session: Session, entries: Sequence[Entry], *, enterprise: str, region: str
    ) -> None:
        rows = last_step(session, self._insert)
        who, whose = caller(), {"enterprise": enterprise, "region": region}
        for action, resource, content in entries:
            change = Change(
                action=action,
                resource=resource,
                enterprise=enterprise,
                region_code=region,
                author=who.subject,
                role=who.role,
            )
            change.change_time.GetCurrentTime()
            if content is not None:
                change.content.Pack(content)
            rows.append({"action": action, "change": pack(change), **whose})

    def _insert(self, session: Session, rows: list[dict[str, object]]) -> None:
        """From here to the commit, writers take turns.

        That makes the order of sequences the order of commits, so a reader never skips one.
        """
        lock(session, f"journal {self.table.__name__}")
        if len(rows) == 1:  # as most are, and then one statement does
            session.connection().execute(self._append_one, rows[0])
            return
        for sequence, row in enumerate(rows, self._newest(session) + 1):
            row["sequence"] = sequence
        insert_all(session.connection(), self.table, rows)

    def read(self, request: ListChangesRequest) -> ListChangesResponse:
        with argument("action_prefix"):
            if not request.action_prefix.isprintable():
                raise BadValueError("BAD_TEXT", "不能含有控制字符")
        size, sequence = page_size(request.page_size), col(self.table.sequence)
        with self.database.read() as session:
            newest = self._newest(session)
            query = select(self.table).where(
                sequence > request.after_sequence,
                sequence <= newest,
                col(self.table.action).startswith(request.action_prefix, autoescape=True),
                in_scope(self.table),
            )
            rows = session.exec(query.order_by(sequence).limit(size)).all()
        return ListChangesResponse(
            changes=map(_numbered, rows),
            last_sequence=rows[-1].sequence if len(rows) == size else newest,
        )

    def _newest(self, session: Session) -> int:
        return session.connection().scalar(self._last_sequence) or 0

    @cached_property
    def _last_sequence(self) -> sa.Select[int]:
        return sa.select(func.max(sa.inspect(self.table).columns.sequence))

    @cached_property
    def _append_one(self) -> sa.Insert:
        following = func.coalesce(self._last_sequence.scalar_subquery(), 0) + 1
        table = self.table.metadata.tables[str(self.table.__tablename__)]
        return sa.insert(table).values(sequence=following).inline()


def _numbered(row: JournalEntry) -> Change:
    """A change is packed before its writer's turn, and so before its sequence is known."""
    change = unpack(Change, row.change)
    change.sequence = row.sequence
    return change
