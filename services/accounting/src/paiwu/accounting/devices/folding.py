"""Waiting frames become a batch of readings and move to the archive, in one transaction."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import sqlalchemy as sa
from google.protobuf.message import Message
from sqlmodel import Session

from paiwu.accounting.batches import Batches, Submission
from paiwu.accounting.devices.archive import archive
from paiwu.accounting.devices.series import SeriesReader
from paiwu.accounting.devices.tables import DeviceRow, FrameRow
from paiwu.accounting.log import Log
from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.rules.accepting.series import Sent, in_places
from paiwu.accounting.rules.readings.blocks import Block, Place, overlaid
from paiwu.accounting.store import take_turn
from paiwu.api.accounting.v1.device_service_pb2 import LoggerFrame, Reception
from paiwu.api.accounting.v1.records_pb2 import Records
from paiwu.api.common.v1.common_pb2 import Problem
from paiwu.common.calls import ServiceIdentity
from paiwu.common.database_errors import OutageError
from paiwu.common.errors import Code, Problems, RefusedError

FOLD_FRAMES = 2000  # in one transaction
_WARNINGS_KEPT = 20
_frames = sa.inspect(FrameRow).columns
_WAITING = (
    sa.select(_frames.serial, sa.func.max(_frames.received))
    .where(_frames.number == sa.bindparam("number"))
    .group_by(_frames.serial)
    .order_by(sa.func.min(_frames.received))
)


@dataclass(frozen=True)
class Folder:
    batches: Batches
    identity: ServiceIdentity

    def fold(self, number: str) -> None:
        """Afterwards the permit's readings hold every frame that was acknowledged before."""
        database = self.batches.store.database
        with database.engine.connect() as connection:
            waiting = connection.execute(_WAITING, {"number": number}).all()
        if not waiting:
            return
        # The batch is the service's own work, whoever happened to ask first.
        with self.identity.acting():
            names = Names(self.batches.permits.history(number))
            for serial, last in waiting:
                step = partial(self._fold_some, names, (number, serial), last)
                while database.write(step) == FOLD_FRAMES:
                    pass

    def fold_for_reading(self, number: str, pins: Message) -> dict[Place, Block]:
        """While the database cannot be written, gives the readings of the frames that wait."""
        try:
            self.fold(number)
        except OutageError:
            return {} if pins.HasField("log_position") else self._unfolded(number)
        return {}

    def _unfolded(self, number: str) -> dict[Place, Block]:
        names = Names(self.batches.permits.history(number))
        layers: dict[Place, list[Block]] = defaultdict(list)
        columns = _frames.command, _frames.edition, _frames.content
        with self.batches.store.database.read() as session:
            for serial, _ in session.connection().execute(_WAITING, {"number": number}).all():
                query = sa.select(*columns).where(
                    _frames.number == number, _frames.serial == serial
                )
                rows = session.connection().execute(query.order_by(_frames.received))
                device, problems = session.get_one(DeviceRow, (number, serial)).device, Problems()
                records = Records(
                    series=SeriesReader(device, names, problems).read(_as_frames(rows))
                )
                with suppress(RefusedError):  # A fold, too, takes no readings from such frames.
                    for place, block in Submission.of(records, "", names, problems).blocks.items():
                        layers[place].insert(0, block)  # What came first stands.
        return {place: overlaid(blocks) for place, blocks in layers.items()}

    def _fold_some(self, names: Names, key: tuple[str, int], last: int, session: Session) -> int:
        take_turn(session, key[0])
        if not (taken := _take(session, key, last)):
            return 0
        row, problems = session.get_one(DeviceRow, key), Problems()
        frames = _as_frames(taken)
        archive(session, row, zip((t.received for t in taken), frames, strict=True))
        device = row.device
        records = Records(series=SeriesReader(device, names, problems).read(frames))
        try:
            self._append(session, key[0], Submission.of(records, "", names, problems))
        except RefusedError as refusal:
            if refusal.code != Code.INVALID_ARGUMENT:
                raise
            # Frames that no longer fit the permit must not block the reading of its data.
            problems.notes += refusal.problems
        _note_reception(device.reception, len(taken), taken[-1].received, problems.notes)
        row.keep(device, row.sm4_key)
        return len(taken)

    def _append(self, session: Session, number: str, submission: Submission) -> None:
        """A logger cannot be asked about a conflict: what is stored stands, and the rest is new."""
        try:
            self.batches.append(session, submission)
        except RefusedError as refusal:
            if refusal.reason != "CONFLICT":
                raise
            for clash in refusal.problems:
                submission.problems.warn("CONFLICTING_VALUES", clash.field, clash.description)
            held = Log(session.connection(), number).layers(submission.blocks)
            agreeing = (_without_clashes(sent, held) for sent in submission.sents)
            sents = [sent for sent in agreeing if sent.block.count]
            blocks = in_places(sents, submission.problems)
            self.batches.append(session, replace(submission, sents=sents, blocks=blocks))


def _as_frames(rows: Iterable[Any]) -> list[LoggerFrame]:
    return [LoggerFrame(command=r.command, edition=r.edition, content=r.content) for r in rows]


def _take(session: Session, key: tuple[str, int], last: int) -> list[sa.Row[Any]]:
    """Exactly the rows that are deleted are folded, whatever other transactions add meanwhile."""
    own = _frames.number == key[0], _frames.serial == key[1], _frames.received <= last
    oldest = sa.select(_frames.received).where(*own).order_by(_frames.received).limit(FOLD_FRAMES)
    delete = sa.delete(FrameRow).where(own[0], _frames.received.in_(oldest.correlate(None)))
    columns = (_frames[name] for name in ("received", "command", "edition", "content"))
    rows = session.connection().execute(delete.returning(*columns)).all()
    return sorted(rows, key=lambda row: row.received)


def _without_clashes(sent: Sent, held: dict[Place, list[Block]]) -> Sent:
    layers = [layer for at, own in held.items() if at.minutes == sent.minutes for layer in own]
    if not layers:
        return sent
    clashes = sent.block.clashes(overlaid(layers).shaped_like(sent.block))
    return replace(sent, block=sent.block.only(~clashes))


def _note_reception(
    reception: Reception, count: int, received: int, notes: Sequence[Problem]
) -> None:
    reception.frame_count += count
    reception.last_receive_time.FromNanoseconds(received)
    told = [*reception.warnings, *(note for note in notes if note.reason != "FRAMES_READ")]
    newest = {(note.reason, note.description): note for note in reversed(told)}
    kept = Reception(warnings=list(newest.values())[:_WARNINGS_KEPT][::-1])
    del reception.warnings[:]
    reception.MergeFrom(kept)
