"""A permit's log at one basis, whose readings are loaded for the months that a question needs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from functools import partial
from typing import TypeVar

from paiwu.accounting.log import Log
from paiwu.accounting.packed_blocks import PackedBlocks, with_memory_for
from paiwu.accounting.periods import month_numbers
from paiwu.accounting.rules.history import History
from paiwu.accounting.rules.readings.blocks import Block, Place
from paiwu.accounting.rules.readings.frame import Frame, FrameTooNarrowError
from paiwu.accounting.rules.readings.substitution import LOOK_BACK_DAYS
from paiwu.accounting.rules.snapshot import Snapshot
from paiwu.api.accounting.v1.accounting_service_pb2 import Basis
from paiwu.api.accounting.v1.records_pb2 import Records
from paiwu.common.database import Database
from paiwu.common.periods import DAY, Period, add_months, time_label

Answer = TypeVar("Answer")


@dataclass(frozen=True)
class OpenLog:
    database: Database
    number: str
    history: History
    as_of: datetime
    position: int
    stored: range  # the months from the first with readings to the last
    entries: Records
    unfolded: Mapping[Place, Block]

    @property
    def basis(self) -> Basis:
        """No position in the log gives an answer that used unfolded frames."""
        return Basis(
            permit_revision=self.history.newest_revision,
            log_position=None if self.unfolded else self.position,
            as_of=time_label(self.as_of),
        )

    def answer(
        self, work: Callable[[Snapshot], Answer], needed: range, useful: range | None = None
    ) -> Answer:
        """From the useful months, or from all if a substitution reaches beyond them."""
        useful = useful or needed
        try:
            return work(self._snapshot(useful, needed))
        except FrameTooNarrowError:
            return work(self._snapshot(spanning(useful, self._reachable), needed))

    @property
    def _reachable(self) -> range:
        """The stored months, but for those too long before the permit to fill any of its gaps."""
        earliest = Period.month_of(self.history.start - DAY * LOOK_BACK_DAYS)
        return range(max(self.stored.start, month_numbers(earliest).start), self.stored.stop)

    def _snapshot(self, wanted: range, needed: range) -> Snapshot:
        """No further back than there are readings."""
        stored = self._reachable or needed
        earliest = min(stored.start, needed.start)
        months = range(max(wanted.start, earliest), wanted.stop)
        blocks = with_memory_for(partial(self._packed, months)).blocks()
        days = Period(*(add_months(date(1970, 1, 1), n) for n in (months.start, months.stop)))
        beyond = (stored.start < months.start, stored.stop > months.stop)
        frame = Frame(days, self.history.start, self.as_of, *beyond)
        return Snapshot(self.history, frame, blocks, self.entries)

    def _packed(self, months: range) -> PackedBlocks:
        with self.database.engine.connect() as connection:
            return Log(connection, self.number, self.unfolded).packed(months, self.position)


def spanning(one: range, other: range) -> range:
    return range(min(one.start, other.start), max(one.stop, other.stop))
