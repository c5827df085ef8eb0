"""Accepting batches: each whole or not at all, and each reading once."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from google.protobuf.message import Message
from sqlmodel import Session, select

from paiwu.accounting.log import ENTRY_MEMORY_BYTES, Log
from paiwu.accounting.packed_blocks import PackedBlocks, with_memory_for
from paiwu.accounting.permits import Permits
from paiwu.accounting.rules.accepting.entries import checked_entries
from paiwu.accounting.rules.accepting.logbook import entry_count
from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.rules.accepting.plausibility import question
from paiwu.accounting.rules.accepting.series import Sent, checked_series, in_places, report_clashes
from paiwu.accounting.rules.history import History
from paiwu.accounting.rules.outlet import EXCUSED_EVENT
from paiwu.accounting.rules.readings.blocks import ABSENT, Block, Place, overlaid
from paiwu.accounting.store import BatchRow, Store, take_turn
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.records_pb2 import Batch, Records
from paiwu.api.common.v1.access_pb2 import ROLE_AUTHORITY
from paiwu.common import paging
from paiwu.common.admission import reserve_memory
from paiwu.common.calls import caller
from paiwu.common.database_errors import OutageError
from paiwu.common.errors import Code, Problems, RefusedError
from paiwu.common.names import last_id, permit_child, permit_number
from paiwu.common.periods import now
from paiwu.common.requests import unpack
from paiwu.common.tables import in_scope, owner, visible
from paiwu.common.texts import check_prose

_LONGEST_REASON = 1000
_MOST_NOTES = 500


@dataclass(frozen=True)
class Submission:
    """A batch that has passed every check that needs no database."""

    names: Names
    sents: list[Sent]
    blocks: dict[Place, Block]
    entries: Records
    correction_reason: str
    problems: Problems

    @classmethod
    def of(cls, records: Records, reason: str, names: Names, problems: Problems) -> "Submission":
        if len(reason) > _LONGEST_REASON:
            problems.add("TOO_LONG", "correction_reason", f"最长 {_LONGEST_REASON} 个字符")
        with problems.at("correction_reason"):
            check_prose(reason)
        reserve_memory((len(records.series) + entry_count(records)) * ENTRY_MEMORY_BYTES)
        sents = list(checked_series(records.series, names, problems))
        blocks = in_places(sents, problems)
        entries = checked_entries(records, names, problems)
        official = any(result.enforcement for result in entries.manual_results)
        if official or any(event.kind == EXCUSED_EVENT for event in entries.events):
            caller().require(ROLE_AUTHORITY, action="提交执法监测结果或免责认定")
        problems.refuse_if_any()
        question(sents, entries, names, now(), problems)
        return cls(names, sents, blocks, entries, reason.strip(), problems)

    @classmethod
    def requested(
        cls, request: api.CreateBatchRequest, history: Callable[[str], History]
    ) -> "Submission":
        names, batch = Names(history(permit_number(request.parent))), request.batch
        return cls.of(batch.records, batch.correction_reason, names, Problems())

    @property
    def number(self) -> str:
        return last_id(self.names.history.newest.permit.name)


@dataclass(frozen=True)
class Batches:
    store: Store
    permits: Permits
    fold: Callable[[str], None] = lambda number: None  # live frames go before a later batch

    def create(self, request: api.CreateBatchRequest) -> Batch:
        submission = Submission.requested(request, self.permits.history)
        return self.accept(submission, request, request.request_id, request.validate_only)

    def accept(
        self,
        submission: Submission,
        request: Message,
        request_id: str,
        validate_only: bool,
        also: Callable[[Session, Batch], None] = lambda session, receipt: None,
    ) -> Batch:
        """`also` stores what else comes with the batch, in its transaction."""
        self.fold(submission.number)
        if validate_only:
            with self.store.database.read() as session:
                return self.append(session, submission, validate_only=True)

        def append(session: Session) -> Batch:
            receipt = self.append(session, submission)
            also(session, receipt)
            return receipt

        def work(session: Session) -> Batch:
            take_turn(session, submission.number)
            return self.store.requests.once_in(session, request, request_id, Batch, append)

        return self.store.database.write(work)

    def first_answer(self, request: Message, request_id: str, refusal: RefusedError) -> Batch:
        """The answer that a request got before it came to be refused; otherwise the refusal."""

        def refuse(_session: Session) -> Batch:
            raise refusal

        return self.store.database.write(
            lambda session: self.store.requests.once_in(session, request, request_id, Batch, refuse)
        )

    def append(
        self, session: Session, submission: Submission, validate_only: bool = False
    ) -> Batch:
        """Within the caller's transaction, which holds the permit's lock."""
        log = Log(session.connection(), submission.number)
        head = log.head()
        held = log.layers(submission.blocks) if head else {}
        entries, parts = _changes(submission, log, head, held)
        sent = entry_count(submission.entries) + sum(s.block.count for s in submission.sents)
        accepted = entry_count(entries) + sum(part.count for part in parts.values())
        receipt = _receipt(submission, accepted, sent - accepted)
        if accepted and not validate_only:
            receipt.position = head + 1
            receipt.name = f"permits/{log.number}/batches/{receipt.position}"
            whose = owner(submission.names.history.newest.permit)
            log.append(receipt, entries, parts, held, whose)
            self.store.journal.record(session, "batch.created", receipt.name, receipt, **whose)
        return receipt

    def get(self, name: str) -> Batch:
        """With what it added or corrected; what it only repeated is in earlier batches."""
        number, position = permit_child(name, "batches")
        with self.store.database.read() as session:
            row = visible(session.get(BatchRow, (number, position)), "批次", name)
        parts = with_memory_for(partial(self._parts, number, position))
        batch = unpack(Batch, row.receipt)
        if row.entries:
            batch.records.CopyFrom(unpack(Records, row.entries))
        batch.records.series.extend(part.series(place) for place, part in parts.one_by_one())
        return batch

    def page(self, request: api.ListBatchesRequest) -> api.ListBatchesResponse:
        number = permit_number(request.parent)
        self.permits.history(number)
        with suppress(OutageError):
            self.fold(number)
        query = select(BatchRow).where(BatchRow.number == number, in_scope(BatchRow))
        with self.store.database.read() as session:
            rows, token = paging.page(session, query, BatchRow.position, request)
        receipts = (unpack(Batch, row.receipt) for row in rows)
        return api.ListBatchesResponse(batches=receipts, next_page_token=token)

    def _parts(self, number: str, position: int) -> PackedBlocks:
        with self.store.database.engine.connect() as connection:
            return Log(connection, number).parts_of(position)


def _changes(
    submission: Submission, log: Log, head: int, held: Mapping[Place, list[Block]]
) -> tuple[Records, dict[Place, Block]]:
    """Interpretation 10: a repeat changes nothing, and only a correction replaces a value."""
    problems, correcting = Problems(), bool(submission.correction_reason)
    entries, parts, clashing = submission.entries, dict(submission.blocks), {}
    if entry_count(entries):
        entries = log.logbook(head).changes(entries, correcting, problems)
    for place, layers in held.items():
        block, whole = parts[place], overlaid(layers)
        before = whole.shaped_like(block)
        clashes = block.clashes(before)
        parts[place] = block.only(clashes | ((block.states != ABSENT) & (before.states == ABSENT)))
        if clashes.any() and not correcting:
            clashing[place] = whole
    report_clashes(submission.sents, clashing, "CONFLICT", "已有的", problems)
    if any(problem.reason == "CONFLICT" for problem in problems.errors):
        message = f"有 {len(problems.errors)} 处与已有资料冲突，未保存任何内容"
        raise RefusedError(Code.FAILED_PRECONDITION, "CONFLICT", message, problems.errors)
    problems.refuse_if_any()
    return entries, {place: part for place, part in parts.items() if part.count}


def _receipt(submission: Submission, accepted: int, repeated: int) -> Batch:
    notes = submission.problems.notes
    receipt = Batch(
        correction_reason=submission.correction_reason,
        author=caller().subject,
        accepted_count=accepted,
        repeated_count=repeated,
        notes=sorted(notes, key=lambda note: note.severity)[:_MOST_NOTES],
    )
    if len(notes) > _MOST_NOTES:
        told = f"另有 {len(notes) - _MOST_NOTES} 条提醒或说明未能列出"
        receipt.notes.add(reason="NOTES_OMITTED", severity=notes[-1].severity, description=told)
    receipt.create_time.GetCurrentTime()
    return receipt
