"""Rulebooks as they are stored: every version that a permit might name, kept for good."""

from sqlalchemy.orm import defer
from sqlmodel import Session, col, select, update

from paiwu.api.limits.v1.limits_service_pb2 import (
    ListRulebooksRequest,
    ListRulebooksResponse,
    Rulebook,
)
from paiwu.common import paging
from paiwu.common.database import lock
from paiwu.common.errors import not_found
from paiwu.common.identity import region_prefix
from paiwu.common.names import last_id
from paiwu.limits.store import RulebookRow, Store
from paiwu.rulebooks.library import built_in
from paiwu.rulebooks.standard import Standard
from paiwu.rulebooks.versions import Version, parse


def keep_built_in(session: Session) -> None:
    """Store this release's books, so that permits that name them outlive an upgrade."""
    lock(session, "rulebooks")
    known = set(session.exec(select(RulebookRow.hash)))
    rows = (_row(version, built_in=True) for version in built_in().versions.values())
    session.add_all(row for row in rows if row.hash not in known)


def add(store: Store, session: Session, version: Version, draft: bool) -> Rulebook:
    lock(session, "rulebooks")
    stored = session.get(RulebookRow, last_id(version.name))
    if stored and (draft or stored.adopted):
        return _message(session, stored)
    row = stored or _row(version)
    if not draft:
        same_book = (col(RulebookRow.id) == row.id) & (col(RulebookRow.region) == row.region)
        session.exec(update(RulebookRow).where(same_book).values(adopted=False))
    row.draft, row.adopted = draft, not draft
    session.add(row)
    rulebook = _message(session, row)
    action = "rulebook.drafted" if draft else "rulebook.adopted"
    store.journal.record(session, action, rulebook.name, rulebook, enterprise="", region=row.region)
    return rulebook


def get(session: Session, content_hash: str) -> Rulebook:
    row = session.get(RulebookRow, content_hash)
    if row is None:
        raise not_found("规则库", content_hash)
    return _message(session, row, row.content)


def page(session: Session, request: ListRulebooksRequest) -> ListRulebooksResponse:
    query = select(RulebookRow).options(defer(RulebookRow.content))  # type: ignore[arg-type]
    rows, token = paging.page(session, query, RulebookRow.hash, request)
    rulebooks = [_message(session, row) for row in rows]
    return ListRulebooksResponse(rulebooks=rulebooks, next_page_token=token)


def adopted_for(session: Session, region: str) -> list[Version]:
    """The loaded books that bind a plant in `region`, the most local last."""
    query = select(RulebookRow).where(RulebookRow.adopted)
    rows = session.exec(query.order_by(RulebookRow.region, RulebookRow.id))
    return [parse(row.content) for row in rows if region.startswith(region_prefix(row.region))]


def region_of(version: Version) -> str:
    return version.book.region if isinstance(version.book, Standard) else ""


def _row(version: Version, *, built_in: bool = False) -> RulebookRow:
    return RulebookRow(
        hash=last_id(version.name),
        id=version.book.id,
        title=version.book.title,
        region=region_of(version),
        built_in=built_in,
        content=version.content,
    )


def _is_current(session: Session, row: RulebookRow) -> bool:
    """This release's own book is in use only until a loaded one replaces it."""
    released = built_in().versions.get(row.id)
    if row.adopted or released is None or last_id(released.name) != row.hash:
        return row.adopted
    replacing = select(RulebookRow.hash).where(RulebookRow.adopted, RulebookRow.id == row.id)
    return session.exec(replacing).first() is None


def _message(session: Session, row: RulebookRow, content: str = "") -> Rulebook:
    return Rulebook(
        name=f"rulebooks/{row.hash}",
        id=row.id,
        title=row.title,
        current=_is_current(session, row),
        content=content,
        draft=row.draft,
        built_in=row.built_in,
        region_code=row.region,
    )
