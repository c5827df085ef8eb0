"""Blocks of readings as they were fetched, whose size is known before they are unpacked."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from paiwu.accounting.rules.readings.blocks import Block, Place, overlaid
from paiwu.accounting.rules.readings.packing import decode, unpacked_size
from paiwu.common.admission import reserve_memory, reserve_memory_if_free

_BYTES_PER_BYTE, _BYTES_PER_HOURLY_BYTE = 4, 28


@dataclass(frozen=True)
class PackedBlocks:
    rows: Sequence[Any]
    unfolded: Mapping[Place, Block]

    @property
    def memory_bytes(self) -> int:
        """About what a question takes. An hour's values cost far more than a minute's."""
        return sum(
            unpacked_size(body)
            * (_BYTES_PER_BYTE + _BYTES_PER_HOURLY_BYTE * min(minutes, 60) // 60)
            for _, _, minutes, _, body in self.rows
        )

    @property
    def streaming_bytes(self) -> int:
        """About what is held while they are sent one at a time."""
        bodies = [row.body for row in self.rows]
        return sum(map(len, bodies)) + 8 * max(map(unpacked_size, bodies), default=0)

    def blocks(self) -> dict[Place, Block]:
        return dict(self.one_by_one())

    def one_by_one(self) -> Iterator[tuple[Place, Block]]:
        bodies = bodies_by_place(self.rows)
        for place in sorted({*bodies, *self.unfolded}):
            under = [self.unfolded[place]] if place in self.unfolded else []
            yield place, overlaid([*under, *map(decode, bodies.get(place, ()))])


def with_memory_for(fetch: Callable[[], PackedBlocks]) -> PackedBlocks:
    """Fetching them again costs less than keeping them for all who wait."""
    packed = fetch()
    if reserve_memory_if_free(size := packed.memory_bytes):
        return packed
    del packed
    reserve_memory(size)
    return fetch()


def bodies_by_place(rows: Sequence[Any]) -> dict[Place, list[bytes]]:
    """At each place, oldest first."""
    bodies = defaultdict(list)
    for month, outlet, minutes, _, body in sorted(rows, key=lambda row: row[:4]):
        bodies[Place(month, outlet, minutes)].append(body)
    return bodies
