"""A permit's ledger as it is stored. Rows are added and marked superseded, never removed."""

import re
from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

import sqlalchemy as sa
from sqlmodel import Field, Session, col, func, select

from paiwu.accounting.ledger.rules.gaps import Mark
from paiwu.accounting.ledger.rules.merging import Known
from paiwu.accounting.ledger.rules.values import day_in
from paiwu.accounting.store import Table
from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerEntry, ListLedgerEntriesRequest
from paiwu.common.paging import page
from paiwu.common.periods import Period
from paiwu.common.tables import Owned, visible

_PEERS = 200  # of each kind, for telling what is usual


class LedgerRow(Owned, Table, table=True):
    __tablename__ = "accounting_ledger"

    number: str = Field(primary_key=True)
    position: int = Field(primary_key=True)
    specification: str
    kind: str
    subject: str
    rank: str  # the digits of its time, then of its position
    fingerprint: str
    slot: str
    day: date
    stopped_through: date | None
    withdrawn: bool
    superseded_at: int | None = None  # the position of its correction
    entry: bytes


class NewRow(NamedTuple):
    entry: LedgerEntry
    position: int
    fingerprint: str = ""  # A withdrawal has none, and no slot.
    slot: str = ""


_INSERT = sa.insert(LedgerRow)
_NEWEST = select(func.max(LedgerRow.position)).where(LedgerRow.number == sa.bindparam("number"))


class Ledger:
    """One permit's rows, within a transaction. The caller has been shown to reach the permit."""

    def __init__(self, session: Session, number: str) -> None:
        self._session = session
        self._number = number
        self._own = col(LedgerRow.number) == number

    def name(self, position: int) -> str:
        return f"permits/{self._number}/ledgerEntries/{position}"

    def newest(self) -> int:
        self._session.flush()  # A statement on the connection does not see pending changes.
        return self._session.connection().scalar(_NEWEST, {"number": self._number}) or 0

    def row(self, position: int) -> LedgerRow:
        row = self._session.get(LedgerRow, (self._number, position))
        return visible(row, "台账记录", self.name(position))

    def shown(self, row: LedgerRow, position: int | None = None) -> LedgerEntry:
        """The row as it looked when the ledger had reached `position`."""
        entry = LedgerEntry.FromString(row.entry)
        if row.superseded_at and (position is None or row.superseded_at <= position):
            entry.superseded_by = self.name(row.superseded_at)
        return entry

    def append(self, rows: Sequence[NewRow], owner: dict[str, str]) -> None:
        """Gives each entry its name."""
        for row in rows:
            row.entry.name = self.name(row.position)
        if rows:
            values = [_columns(row) | {"number": self._number, **owner} for row in rows]
            self._session.connection().execute(_INSERT, values)

    def known(self, entries: Sequence[LedgerEntry]) -> list[Known]:
        """The rows that `entries` might repeat or contradict, oldest first."""
        days = [day_in(entry.time) for entry in entries]
        stands = col(LedgerRow.superseded_at).is_(None)
        query = select(LedgerRow.position, LedgerRow.fingerprint, LedgerRow.slot, stands).where(
            self._own,
            col(LedgerRow.day).between(min(days), max(days)),
            col(LedgerRow.kind).in_({entry.kind for entry in entries}),
            ~col(LedgerRow.withdrawn),
        )
        rows = self._session.exec(query.order_by(col(LedgerRow.position)))
        return [Known(*row) for row in rows]

    def latest(self, kinds: Iterable[str]) -> list[LedgerEntry]:
        current = select(LedgerRow.entry).where(self._own, _current(self.newest()))
        newest_first = current.order_by(col(LedgerRow.position).desc()).limit(_PEERS)
        queries = (newest_first.where(LedgerRow.kind == kind) for kind in kinds)
        return [
            LedgerEntry.FromString(row) for query in queries for row in self._session.exec(query)
        ]

    def marks(self, days: Period, position: int) -> list[Mark]:
        names = ("specification", "kind", "subject", "day", "stopped_through")
        query = sa.select(*(getattr(LedgerRow, name) for name in names))
        query = query.where(self._own, _within(days), _current(position))
        return [Mark(*row) for row in self._session.connection().execute(query)]

    def page(
        self, request: ListLedgerEntriesRequest, days: Period | None, position: int
    ) -> tuple[list[LedgerEntry], str]:
        shown = col(LedgerRow.position) <= position if request.show_history else _current(position)
        query = select(LedgerRow).where(self._own, shown, _within(days) if days else sa.true())
        for name in ("kind", "subject"):
            if wanted := getattr(request, name):
                query = query.where(getattr(LedgerRow, name) == wanted)
        rows, token = page(self._session, query, col(LedgerRow.rank), request)
        return [self.shown(row, position) for row in rows], token


def _columns(row: NewRow) -> dict[str, object]:
    entry = row.entry
    return {
        "position": row.position,
        "specification": entry.specification,
        "kind": entry.kind,
        "subject": entry.subject,
        "rank": re.sub(r"\D", "", entry.time).ljust(12, "0") + f"{row.position:09d}",
        "fingerprint": row.fingerprint,
        "slot": row.slot,
        "day": day_in(entry.time),
        "stopped_through": day_in(entry.stopped_through) if entry.stopped_through else None,
        "withdrawn": entry.withdrawn,
        "entry": entry.SerializeToString(),
    }


def _current(position: int) -> sa.ColumnElement[bool]:
    later = col(LedgerRow.superseded_at)
    stands = sa.or_(later.is_(None), later > position)
    return sa.and_(col(LedgerRow.position) <= position, stands, ~col(LedgerRow.withdrawn))


def _within(days: Period) -> sa.ColumnElement[bool]:
    return col(LedgerRow.day).between(days.start, days.last)
