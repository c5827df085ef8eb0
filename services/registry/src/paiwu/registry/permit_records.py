"""Permits as they are stored: a small row that changes, over revisions that never do."""

import json
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import astuple
from datetime import date
from functools import cache, lru_cache
from typing import Any

from sqlalchemy import Connection, bindparam
from sqlmodel import Session, col, select

from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Permit
from paiwu.common.calls import caller
from paiwu.common.errors import not_found
from paiwu.common.names import last_id
from paiwu.common.requests import etag_of, inflate, pack, unpack
from paiwu.common.tables import owner
from paiwu.registry import permit_list
from paiwu.registry.rules import revisions
from paiwu.registry.rules.timeline import Entry, Timeline
from paiwu.registry.store import PermitRow, RevisionRow, Store

_HEADS = select(PermitRow.number, PermitRow.enterprise, PermitRow.region, PermitRow.timeline)
_HEAD = _HEADS.where(PermitRow.number == bindparam("number"))
_WHOLE = (
    _HEADS.add_columns(col(RevisionRow.body))
    .join(RevisionRow, col(RevisionRow.number) == PermitRow.number)
    .where(col(PermitRow.number).in_(bindparam("numbers", expanding=True)))
    .order_by(col(RevisionRow.revision))
    .execution_options(binary_rows=True)
)
_BODY = (
    select(RevisionRow.body)
    .where(RevisionRow.number == bindparam("number"), RevisionRow.revision == bindparam("revision"))
    .execution_options(binary_rows=True)
)


def timeline_of(connection: Connection, number: str) -> Timeline:
    """One read by primary key."""
    return _reached(connection.execute(_HEAD, {"number": number}).first(), number)


def with_revisions(
    connection: Connection, numbers: Sequence[str]
) -> list[tuple[Timeline, Callable[[int], bytes]]]:
    """In one read: each permit's timeline, and its revisions in their wire form."""
    rows: dict[str, list[Any]] = defaultdict(list)
    for row in connection.execute(_WHOLE, {"numbers": numbers}):
        rows[row.number].append(row)

    def whole(number: str) -> tuple[Timeline, Callable[[int], bytes]]:
        own = rows[number]
        timeline = _reached(own[0] if own else None, number)
        return timeline, cache(lambda serial: inflate(own[serial - 1].body))

    return list(map(whole, numbers))


def _reached(head: Any, number: str) -> Timeline:
    """A permit out of the caller's reach does not exist."""
    if head is None or not caller().scope.reaches(head.enterprise, head.region):
        raise not_found("许可证", number)
    return _read_timeline(head.timeline)


def revision(session: Session, number: str, serial: int) -> Permit:
    return Permit.FromString(serialized(session.connection(), number, serial))


def newest(session: Session, number: str) -> Permit:
    return revision(session, number, timeline_of(session.connection(), number).newest.revision)


def serialized(connection: Connection, number: str, serial: int) -> bytes:
    key = {"number": number, "revision": serial}
    return inflate(connection.execute(_BODY, key).scalar_one())


def of_enterprise(session: Session, code: str) -> list[Permit]:
    query = select(PermitRow.summary).where(PermitRow.enterprise == code)
    return [unpack(Permit, summary) for summary in session.exec(query)]


def summaries(session: Session, numbers: list[str], today: date) -> list[Permit]:
    """The newest revision of each permit, with its state today."""
    rows = session.exec(select(PermitRow).where(col(PermitRow.number).in_(numbers)))
    permits = {}
    for row in rows:
        permits[row.number] = unpack(Permit, row.summary)
        permits[row.number].state = _read_timeline(row.timeline).state(today)
    return [permits[number] for number in numbers]


def append(session: Session, permit: Permit, decided: date, today: date) -> None:
    """Number and store the next revision. The caller holds the enterprise's turn."""
    number = last_id(permit.name)
    row = session.get(PermitRow, number)
    earlier = _read_timeline(row.timeline).entries if row else ()
    permit.revision = len(earlier) + 1
    permit.decision_day, permit.decided_by = decided.isoformat(), caller().subject
    permit.issue_time.GetCurrentTime()
    permit.etag = etag_of(permit)
    timeline, summary = Timeline((*earlier, Entry.of(permit))), pack(revisions.summary(permit))
    session.add(
        RevisionRow(number=number, revision=permit.revision, summary=summary, body=pack(permit))
    )
    text, start = json.dumps(list(map(astuple, timeline.entries)), default=str), str(timeline.start)
    session.merge(
        PermitRow(number=number, start=start, timeline=text, summary=summary, **owner(permit))
    )
    permit_list.file(session, permit, timeline, today)
    session.flush()  # `timeline_of` reads on the connection, which does not see pending rows.


def announce(store: Store, session: Session, permit: Permit, region: str) -> None:
    action = api.PermitAction.Name(permit.action).replace("_ACTION_", ".").lower()
    store.journal.record(
        session,
        action,
        permit.name,
        revisions.summary(permit),
        enterprise=last_id(permit.enterprise),
        region=region,
    )


@lru_cache(maxsize=4096)
def _read_timeline(text: str) -> Timeline:
    day = date.fromisoformat
    return Timeline(
        tuple(
            Entry(serial, day(effective), day(first), day(last), action)
            for serial, effective, first, last, action in json.loads(text)
        )
    )
