"""Whatever a block holds comes back from storage exactly."""

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from paiwu.accounting.rules.readings.blocks import Block, Channel
from paiwu.accounting.rules.readings.packing import decode, encode

THOUSANDTHS = st.integers(-(2**32), 2**32).map(lambda number: number / 1000) | st.just(np.nan)
ROW = st.tuples(*[THOUSANDTHS] * 3) | st.tuples(*[st.floats()] * 3)


def block_of(rows):
    values = np.array(rows, np.float64)
    times = 4_000_000_000 + np.arange(values.shape[1]) * 3600
    channels = tuple(Channel(f"p {row}", row == 1) for row in range(len(rows)))
    states = (np.arange(values.size) % 8).astype(np.uint8).reshape(values.shape)
    return Block(times, channels, values, states)


@given(st.lists(ROW, min_size=1, max_size=5))
@example([(-2147483.648, 2147483.647, 0.0), (0.0005, 1.0, 2.0), (1.5, np.nan, 2.25)])
def test_a_block_comes_back_the_same(rows):
    block = block_of(rows)
    again = decode(encode(block))
    assert again.channels == block.channels
    for name in ("times", "values", "states"):
        np.testing.assert_array_equal(getattr(again, name), getattr(block, name), strict=True)


def test_few_decimals_take_less_than_half_the_room_of_doubles():
    readings = np.random.default_rng(1).uniform(0, 300, (1, 1000))
    short, long = (len(encode(block_of(values))) for values in (readings.round(2), readings))
    assert short < 4000 < 8000 < long


def test_a_damaged_block_is_not_read():
    stored = bytearray(encode(block_of(np.random.default_rng(1).uniform(0, 300, (1, 1000)))))
    stored[4000] ^= 1
    with pytest.raises(RuntimeError, match="Checksum"):
        decode(bytes(stored))
