"""A block as it is stored: an LZ4 frame of a line of JSON, then its values, times and states.

Monitors report few decimals. A channel whose every value comes back exactly from a 32-bit number
of thousandths is stored so; any other is stored as doubles. Each time is stored as the seconds
since the one before. The 32-bit numbers are split into their four bytes, of which the high ones
hardly vary and so compress well.
"""

import json
from functools import lru_cache

import lz4.frame
import numpy as np

from paiwu.accounting.rules.readings.blocks import Block, Channel

_SCALE = 1000
_NO_VALUE = -(2**31)


def encode(block: Block) -> bytes:
    values, times, absent = block.values, block.times, np.isnan(block.values)
    integers = np.empty((len(values) + 1, len(times)), "<i4")
    scaled, steps = integers[:-1], integers[-1]
    with np.errstate(over="ignore", invalid="ignore"):  # What does not fit will not come back.
        scaled[:] = np.rint(values * _SCALE)
    is_short = (((scaled / _SCALE == values) & (scaled != _NO_VALUE)) | absent).all(axis=1)
    scaled[absent] = _NO_VALUE
    steps[0], steps[1:] = 0, times[1:] - times[:-1]
    kinds, doubles = is_short.tolist(), b""
    if not all(kinds):
        integers, doubles = integers[[*kinds, True]], values[~is_short].astype("<f8").tobytes()
    heading = b"%d %d %b\n" % (times[0], len(times), _describe(block.channels, *kinds))
    planes = integers.view(np.uint8).reshape(-1, 4).T
    content = b"".join([heading, doubles, planes.tobytes(), block.states.tobytes()])
    return bytes(lz4.frame.compress(content, content_checksum=True))


def unpacked_size(stored: bytes) -> int:
    return int(lz4.frame.get_frame_info(stored)["content_size"])


def decode(stored: bytes) -> Block:
    body = lz4.frame.decompress(stored)
    start = body.index(b"\n") + 1
    first, length, layout = body[:start].split(b" ", 2)
    count, (channels, short, long) = int(length), _layout(layout)
    doubles = np.frombuffer(body, "<f8", len(long) * count, start).reshape(-1, count)
    start += doubles.nbytes
    planes = np.frombuffer(body, np.uint8, 4 * (len(short) + 1) * count, start).reshape(4, -1)
    states = np.frombuffer(body, np.uint8, offset=start + planes.nbytes).reshape(-1, count)
    integers = np.stack(list(planes), axis=1).view("<i4").reshape(-1, count)
    values = integers[:-1] / _SCALE
    values[integers[:-1] == _NO_VALUE] = np.nan
    if long:
        values = np.concatenate([values, doubles])[np.argsort(short + long)]
    return Block(integers[-1].cumsum(dtype=np.int64) + int(first), channels, values, states)


@lru_cache(maxsize=1024)
def _describe(channels: tuple[Channel, ...], *is_short: bool) -> bytes:
    return json.dumps([channels, is_short]).encode()


@lru_cache(maxsize=1024)
def _layout(text: bytes) -> tuple[tuple[Channel, ...], list[int], list[int]]:
    """The channels, and the rows of those stored in thousandths and as doubles."""
    names, is_short = json.loads(text)
    short = [row for row, flag in enumerate(is_short) if flag]
    long = [row for row, flag in enumerate(is_short) if not flag]
    return tuple(Channel(*name) for name in names), short, long
