"""Every rulebook version that a permit might name, kept for good."""

from sqlalchemy.orm import defer, registry
from sqlmodel import Field, Session, SQLModel, col, select, update

from paiwu.api.limits.v1.limits_service_pb2 import (
    ListRulebooksRequest,
    ListRulebooksResponse,
    Rulebook,
)
from paiwu.common.database import Database, lock
from paiwu.common.errors import not_found
from paiwu.common.identity import Scope
from paiwu.common.journal import Journal, JournalEntry
from paiwu.common.names import last_id
from paiwu.common.paging import page
from paiwu.common.requests import AnsweredRequest, Requests
from paiwu.rulebooks.library import built_in
from paiwu.rulebooks.versions import Version, parse


class Table(SQLModel, registry=registry()):
    pass


class RulebookRow(Table, table=True):
    __tablename__ = "limits_rulebooks"

    hash: str = Field(primary_key=True)
    id: str
    title: str
    region: str
    built_in: bool = False
    draft: bool = False
    adopted: bool = Field(default=False, index=True)  # loaded, and in use for new applications
    content: str


class RequestRow(AnsweredRequest, Table, table=True):
    __tablename__ = "limits_requests"


class ChangeRow(JournalEntry, Table, table=True):
    __tablename__ = "limits_changes"


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.journal = Journal(database, ChangeRow)
        self.requests = Requests(database, RequestRow)

    def keep_built_in(self) -> None:
        """Store this release's books, so that permits that name them outlive an upgrade."""

        def keep(session: Session) -> None:
            lock(session, "rulebooks")
            known = set(session.exec(select(RulebookRow.hash)))
            rows = (_row(version, built_in=True) for version in built_in().versions.values())
            session.add_all(row for row in rows if row.hash not in known)

        self.database.write(keep)

    def add(self, session: Session, version: Version, draft: bool) -> Rulebook:
        lock(session, "rulebooks")
        stored = session.get(RulebookRow, last_id(version.name))
        if stored and (draft or stored.adopted):
            return _message(stored)
        row = stored or _row(version)
        if not draft:
            same_book = (col(RulebookRow.id) == row.id) & (col(RulebookRow.region) == row.region)
            session.exec(update(RulebookRow).where(same_book).values(adopted=False))
        row.draft, row.adopted = draft, not draft
        session.add(row)
        rulebook, action = _message(row), "rulebook.drafted" if draft else "rulebook.adopted"
        self.journal.record(
            session, action, rulebook.name, rulebook, enterprise="", region=row.region
        )
        return rulebook

    def get(self, content_hash: str) -> Rulebook:
        with self.database.read() as session:
            row = session.get(RulebookRow, content_hash)
            if row is None:
                raise not_found("规则库", content_hash)
            return _message(row, row.content)

    def page(self, request: ListRulebooksRequest) -> ListRulebooksResponse:
        query = select(RulebookRow).options(defer(RulebookRow.content))  # type: ignore[arg-type]
        with self.database.read() as session:
            rows, token = page(session, query, RulebookRow.hash, request)
        return ListRulebooksResponse(rulebooks=map(_message, rows), next_page_token=token)

    def adopted_for(self, region: str) -> list[Version]:
        """The loaded books that bind a plant in `region`, the most local last."""
        query = select(RulebookRow).where(RulebookRow.adopted)
        with self.database.read() as session:
            rows = session.exec(query.order_by(RulebookRow.region, RulebookRow.id)).all()
        return [parse(row.content) for row in rows if Scope(region=row.region).reaches("", region)]


def region_of(version: Version) -> str:
    return str(getattr(version.book, "region", ""))


def _row(version: Version, *, built_in: bool = False) -> RulebookRow:
    return RulebookRow(
        hash=last_id(version.name),
        id=version.book.id,
        title=version.book.title,
        region=region_of(version),
        built_in=built_in,
        content=version.content,
    )


def _message(row: RulebookRow, content: str = "") -> Rulebook:
    name, released = f"rulebooks/{row.hash}", built_in().versions.get(row.id)
    return Rulebook(
        name=name,
        id=row.id,
        title=row.title,
        current=row.adopted or (released is not None and released.name == name),
        content=content,
        draft=row.draft,
        built_in=row.built_in,
        region_code=row.region,
    )
