"""A permit's log of batches, and its readings as blocks."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sqlalchemy import Connection, bindparam, delete, exists, func, select, update

from paiwu.accounting import store
from paiwu.accounting.packed_blocks import PackedBlocks, bodies_by_place
from paiwu.accounting.rules.accepting.logbook import Logbook, entry_count
from paiwu.accounting.rules.readings.blocks import Block, Place, overlaid
from paiwu.accounting.rules.readings.packing import decode, encode
from paiwu.api.accounting.v1.records_pb2 import Batch, Records
from paiwu.common.admission import reserve_memory
from paiwu.common.bulk import insert_all
from paiwu.common.requests import pack, unpack

_batches = store.Table.metadata.tables[store.BatchRow.__tablename__]
_blocks = store.Table.metadata.tables[store.BlockRow.__tablename__]
# A few live readings do not rewrite their month's block: they wait beside it until there are more.
_MOST_WAITING = 32
_WAITING_SHARE = 0.02
ENTRY_MEMORY_BYTES = 1500


_OWN_BATCHES = _batches.c.number == bindparam("permit")
_OWN_BLOCKS = _blocks.c.number == bindparam("permit")
_HEAD = select(func.max(_batches.c.position)).where(_OWN_BATCHES)
_EXTENT = select(
    _HEAD.scalar_subquery(),
    select(func.min(_blocks.c.month)).where(_OWN_BLOCKS).scalar_subquery(),
    select(func.max(_blocks.c.month)).where(_OWN_BLOCKS).scalar_subquery(),
    exists().where(_OWN_BATCHES, _batches.c.entries.is_not(None)),
)
_ENTRIES = (
    select(_batches.c.entries)
    .where(_OWN_BATCHES, _batches.c.entries.is_not(None), _batches.c.position <= bindparam("last"))
    .order_by(_batches.c.position)
)
_ROWS = (
    select(*_blocks.c["month", "outlet", "minutes", "position", "body"])
    .where(_OWN_BLOCKS)
    .execution_options(binary_rows=True)
)
_IN_MONTHS = _ROWS.where(_blocks.c.month.between(bindparam("first_month"), bindparam("last_month")))
_CURRENT = _IN_MONTHS.where(_blocks.c.is_current)
_CURRENT_OF_OUTLETS = _CURRENT.where(_blocks.c.outlet.in_(bindparam("outlets", expanding=True)))
_PARTS = _IN_MONTHS.where(~_blocks.c.is_fold, _blocks.c.position <= bindparam("last"))
_OF_BATCH = _ROWS.where(~_blocks.c.is_fold, _blocks.c.position == bindparam("last"))
_AT_PLACE = (
    _OWN_BLOCKS,
    _blocks.c.is_current,
    *(_blocks.c[name] == bindparam(f"at_{name}") for name in Place._fields),
)
_DROP_FOLD = delete(_blocks).where(*_AT_PLACE, _blocks.c.is_fold)
_RETIRE_PARTS = update(_blocks).where(*_AT_PLACE).values(is_current=False)


class Extent(NamedTuple):
    head: int  # the position of the newest batch
    months: range  # from the first with readings to the last
    has_entries: bool


@dataclass(frozen=True)
class Log:
    """The caller's reach is checked when the permit is fetched, before its log is opened."""

    connection: Connection
    number: str
    # Readings of live frames that could not be folded. They fill what the stored ones leave empty.
    unfolded: Mapping[Place, Block] = field(default_factory=dict)

    def head(self) -> int:
        return int(self._run(_HEAD).scalar() or 0)

    def extent(self) -> Extent:
        head, first, last, has_entries = self._run(_EXTENT).one()
        months = [place.month for place in self.unfolded] + ([] if first is None else [first, last])
        return Extent(
            head or 0, range(min(months, default=0), max(months, default=-1) + 1), has_entries
        )

    def logbook(self, position: int) -> Logbook:
        return logbook_of(self.packed_entries(position))

    def packed_entries(self, position: int) -> list[bytes]:
        return [body for (body,) in self._run(_ENTRIES, last=position)]

    def blocks(self, months: range, position: int) -> dict[Place, Block]:
        return self.packed(months, position).blocks()

    def packed(self, months: range, position: int) -> PackedBlocks:
        """As they stood at `position`."""
        within = {"first_month": months.start, "last_month": months.stop - 1}
        rows = self._run(_CURRENT, **within).all()
        if any(row.position > position for row in rows):
            rows = self._run(_PARTS, last=position, **within).all()
        unfolded = {at: block for at, block in self.unfolded.items() if at.month in months}
        return PackedBlocks(rows, unfolded)

    def layers(self, places: Iterable[Place]) -> dict[Place, list[Block]]:
        """What is now held at these places, oldest first."""
        wanted = set(places)
        if not wanted:
            return {}
        rows = self._run(
            _CURRENT_OF_OUTLETS,
            first_month=min(wanted).month,
            last_month=max(wanted).month,
            outlets=sorted({place.outlet for place in wanted}),
        )
        held = bodies_by_place([row for row in rows if Place(*row[:3]) in wanted])
        return {place: list(map(decode, bodies)) for place, bodies in held.items()}

    def parts_of(self, position: int) -> PackedBlocks:
        return PackedBlocks(self._run(_OF_BATCH, last=position).all(), {})

    def append(
        self,
        receipt: Batch,
        entries: Records,
        parts: Mapping[Place, Block],
        held: Mapping[Place, list[Block]],
        owner: Mapping[str, str],
    ) -> None:
        key = {"number": self.number, "position": receipt.position, **owner}
        packed = pack(entries) if entry_count(entries) else None
        batch = key | {"receipt": pack(receipt), "entries": packed}
        insert_all(self.connection, store.BatchRow, [batch])
        folded = [place for place, part in parts.items() if _is_due(held.get(place, []), part)]
        if folded:
            places = [{f"at_{name}": v for name, v in p._asdict().items()} for p in folded]
            for statement in (_DROP_FOLD, _RETIRE_PARTS):
                self.connection.execute(statement, [at | {"permit": self.number} for at in places])
        rows = [(place, part, False, place not in folded) for place, part in parts.items()]
        rows += [(place, overlaid([*held[place], parts[place]]), True, True) for place in folded]
        values = [
            key | place._asdict() | {"is_fold": fold, "is_current": current, "body": encode(block)}
            for place, block, fold, current in rows
        ]
        insert_all(self.connection, store.BlockRow, values)

    def _run(self, statement: Any, **values: object) -> Any:
        return self.connection.execute(statement, {"permit": self.number, **values})


def logbook_of(packed: Sequence[bytes]) -> Logbook:
    batches = [unpack(Records, body) for body in packed]
    reserve_memory(sum(map(entry_count, batches)) * ENTRY_MEMORY_BYTES)
    return Logbook(batches)


def _is_due(held: Sequence[Block], part: Block) -> bool:
    size = sum(block.states.size for block in held)
    return bool(held) and (len(held) > _MOST_WAITING or part.states.size > _WAITING_SHARE * size)
