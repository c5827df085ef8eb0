"""An assessment's news for the feed, and the record of which findings stand announced."""

from collections.abc import Iterator, Sequence
from itertools import islice

from sqlalchemy import bindparam, delete
from sqlmodel import Session, col, select

from paiwu.api.compliance.v1.compliance_service_pb2 import Finding
from paiwu.common.bulk import insert_all
from paiwu.common.journal import Entry
from paiwu.common.periods import Period
from paiwu.common.requests import unpack
from paiwu.compliance.rules import feed
from paiwu.compliance.store import FindingRow, StandingRow, finding_name

_IDS_IN_A_STATEMENT = 500
_STANDING = select(StandingRow).where(StandingRow.number == bindparam("number"))


def announce(
    session: Session, number: str, serial: int, period: Period, findings: Sequence[Finding]
) -> list[Entry]:
    """Bring the standing findings up to date, and say what changed."""
    standing = _standing(session, number) if serial > 1 else {}
    news = feed.news(standing, findings, period, serial)
    _keep(session, number, news)
    return [*_raised_or_changed(number, serial, findings, news), *_cleared(session, number, news)]


def _standing(session: Session, number: str) -> dict[str, feed.Standing]:
    return {
        row.id: feed.Standing(row.serial, row.first_time, row.end_time, row.fingerprint)
        for row in session.exec(_STANDING, params={"number": number})
    }


def _keep(session: Session, number: str, news: feed.News) -> None:
    outdated = iter([*news.changed, *news.cleared])
    while ids := list(islice(outdated, _IDS_IN_A_STATEMENT)):
        same = (col(StandingRow.number) == number, col(StandingRow.id).in_(ids))
        session.connection().execute(delete(StandingRow).where(*same))
    current = news.raised | news.changed
    rows = [{"number": number, "id": key, **vars(own)} for key, own in current.items()]
    insert_all(session.connection(), StandingRow, rows)


def _raised_or_changed(
    number: str, serial: int, findings: Sequence[Finding], news: feed.News
) -> Iterator[Entry]:
    for found in findings:
        if found.id in news.raised or found.id in news.changed:
            action = "finding.raised" if found.id in news.raised else "finding.changed"
            yield _entry(action, number, serial, Finding.FromString(found.SerializeToString()))


def _cleared(session: Session, number: str, news: feed.News) -> Iterator[Entry]:
    """Each as the assessment that last announced it had it."""
    for serial in sorted({old.serial for old in news.cleared.values()}):
        rows = select(FindingRow).where(FindingRow.number == number, FindingRow.serial == serial)
        for row in session.exec(rows.order_by(col(FindingRow.position))):
            if row.id in news.cleared and news.cleared[row.id].serial == serial:
                yield _entry("finding.cleared", number, serial, unpack(Finding, row.body))


def _entry(action: str, number: str, serial: int, found: Finding) -> Entry:
    found.name = finding_name(number, serial, found.id)
    found.ClearField("derivation")
    return action, found.name, found
