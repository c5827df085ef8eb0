"""Changes to a ledger. Each decides and saves in one transaction, one writer a permit at a time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from google.protobuf.message import Message
from sqlmodel import Session

from paiwu.accounting.ledger.rules import merging
from paiwu.accounting.ledger.rules.doubts import Doubter
from paiwu.accounting.ledger.rules.entries import Checked
from paiwu.accounting.ledger.rules.merging import Addition
from paiwu.accounting.ledger.store import Ledger, LedgerRow, NewRow
from paiwu.accounting.store import Store
from paiwu.api.accounting.v1.ledger_service_pb2 import ImportLedgerEntriesResponse, LedgerEntry
from paiwu.common.calls import caller
from paiwu.common.database import lock
from paiwu.common.errors import Code, Problems, RefusedError

T = TypeVar("T")
_MOST_NOTES = 200


@dataclass(frozen=True)
class Manner:
    """How the sender wants its records taken."""

    reason: str = ""  # for a correction
    confirmed: bool = False
    validate_only: bool = False


@dataclass(frozen=True)
class Keeper:
    store: Store
    number: str
    owner: dict[str, str]
    manner: Manner

    def create(self, checked: Checked) -> LedgerEntry:
        def work(session: Session, ledger: Ledger) -> LedgerEntry:
            known, problems = ledger.known([checked.entry]), Problems()
            if same := [each for each in known if each.fingerprint == checked.fingerprint]:
                return ledger.shown(ledger.row(same[-1].position))
            additions = merging.plan([checked], known, False, problems).additions
            (entry,) = self._save(ledger, additions, problems)
            self._journal(session, "ledger.entered", entry.name, entry)
            return entry

        return self._write(work)

    def take_in(
        self, arriving: Sequence[Checked], reading: Problems
    ) -> ImportLedgerEntriesResponse:
        def work(session: Session, ledger: Ledger) -> ImportLedgerEntriesResponse:
            known, problems = ledger.known([each.entry for each in arriving]), Problems()
            plan = merging.plan(arriving, known, bool(self.manner.reason), problems)
            saved = self._save(ledger, plan.additions, problems)
            receipt = ImportLedgerEntriesResponse(
                accepted_count=len(saved),
                corrected_count=sum(bool(entry.corrects) for entry in saved),
                repeated_count=plan.repeated_count,
                ledger_position=ledger.newest(),
            )
            if saved:
                self._journal(session, "ledger.imported", f"permits/{self.number}", receipt)
            doubts = (doubt for entry in saved for doubt in entry.doubts)
            receipt.notes.extend([*reading.notes, *doubts, *problems.notes][:_MOST_NOTES])
            return receipt

        return self._write(work)

    def correct(self, position: int, checked: Checked) -> LedgerEntry:
        def work(session: Session, ledger: Ledger) -> LedgerEntry:
            original = ledger.row(position)
            if earlier := _already(ledger, original, checked.fingerprint):
                return earlier
            if original.fingerprint == checked.fingerprint:
                return ledger.shown(original)
            for other in ledger.known([checked.entry]):
                if other.is_current and other.fingerprint == checked.fingerprint:
                    message = f"更正之后与第 {other.position} 条完全相同，请改为撤回"
                    raise RefusedError(Code.ALREADY_EXISTS, "REPEATED_ENTRY", message)
            (entry,) = self._save(ledger, [Addition(checked, position)], Problems())
            self._journal(session, "ledger.corrected", entry.name, entry)
            return entry

        return self._write(work)

    def withdraw(self, position: int) -> LedgerEntry:
        def work(session: Session, ledger: Ledger) -> LedgerEntry:
            original = ledger.row(position)
            if earlier := _already(ledger, original, ""):
                return earlier
            entry = LedgerEntry(
                kind=original.kind,
                specification=original.specification,
                subject=original.subject,
                time=ledger.shown(original).time,
                withdrawn=True,
            )
            self._stamp(ledger, entry, position)
            original.superseded_at = ledger.newest() + 1
            ledger.append([NewRow(entry, original.superseded_at)], self.owner)
            self._journal(session, "ledger.withdrawn", entry.name, entry)
            return entry

        return self._write(work)

    def _save(
        self, ledger: Ledger, additions: Sequence[Addition], problems: Problems
    ) -> list[LedgerEntry]:
        entries = self._questioned(ledger, [each.checked for each in additions], problems)
        problems.refuse_if_any()
        pairs, rows = zip(additions, entries, strict=True), []
        for position, (addition, entry) in enumerate(pairs, ledger.newest() + 1):
            self._stamp(ledger, entry, addition.replaces)
            if self.manner.validate_only:
                continue
            if addition.replaces:
                ledger.row(addition.replaces).superseded_at = position
            checked = addition.checked
            rows.append(NewRow(entry, position, checked.fingerprint, checked.slot))
        ledger.append(rows, self.owner)
        return entries

    def _questioned(
        self, ledger: Ledger, arriving: Sequence[Checked], problems: Problems
    ) -> list[LedgerEntry]:
        doubter = Doubter(arriving, ledger.latest({each.entry.kind for each in arriving}))
        entries = [LedgerEntry(doubts=doubter.doubts(each)) for each in arriving]
        for entry, checked in zip(entries, arriving, strict=True):
            entry.MergeFrom(checked.entry)
            for doubt in () if self.manner.confirmed else entry.doubts:
                advice = "；确实如此的，请带上 confirmed 再次提交"
                problems.add(doubt.reason, doubt.field, doubt.description + advice)
        return entries

    def _stamp(self, ledger: Ledger, entry: LedgerEntry, replaces: int | None) -> None:
        entry.author = caller().subject
        entry.create_time.GetCurrentTime()
        if replaces:
            entry.corrects, entry.correction_reason = ledger.name(replaces), self.manner.reason

    def _journal(self, session: Session, action: str, resource: str, content: Message) -> None:
        if not self.manner.validate_only:
            self.store.journal.record(session, action, resource, content, **self.owner)

    def _write(self, work: Callable[[Session, Ledger], T]) -> T:
        def in_turn(session: Session) -> T:
            lock(session, f"ledger {self.number}")
            return work(session, Ledger(session, self.number))

        return self.store.database.write(in_turn)


def _already(ledger: Ledger, original: LedgerRow, fingerprint: str) -> LedgerEntry | None:
    """The answer to a correction that is sent again. Any other must correct the newest record."""
    if original.withdrawn:
        raise RefusedError(
            Code.FAILED_PRECONDITION, "ENTRY_WITHDRAWN", "这一条只表示撤回，不能更正"
        )
    if not original.superseded_at:
        return None
    successor = ledger.row(original.superseded_at)
    if successor.fingerprint == fingerprint:
        return ledger.shown(successor)
    message = f"这条记录已被第 {successor.position} 条更正或撤回，请先读取那一条"
    raise RefusedError(Code.FAILED_PRECONDITION, "ENTRY_SUPERSEDED", message)
