"""Fill a message's repeated numbers from their wire form, without a Python object for each."""

from typing import Any

import numpy as np
from google.protobuf.message import Message
from numpy.typing import NDArray

_LENGTH_DELIMITED = 2  # a protobuf wire type


def extend(message: Message, **columns: NDArray[Any]) -> None:
    """Floats go into fields of doubles; others into int32, int64, bool and enum fields."""
    for name, column in columns.items():
        if column.dtype.kind == "f":
            items = column.astype("<f8", copy=False).tobytes()
        elif column.dtype.kind == "i" and column.min(initial=0) < 0:
            getattr(message, name).extend(column.tolist())
            continue
        else:
            items = _varints(column)
        tag = message.DESCRIPTOR.fields_by_name[name].number << 3 | _LENGTH_DELIMITED
        message.MergeFromString(b"".join([_varint(tag), _varint(len(items)), items]))


def _varints(column: NDArray[Any]) -> bytes:
    """Each is padded to the length of the longest, which the format allows."""
    length = -(-int(column.max(initial=0)).bit_length() // 7)
    if length <= 1:
        return column.astype(np.uint8, copy=False).tobytes()
    septets = np.empty((len(column), length), np.uint8)
    for index in range(length):
        own = (column >> 7 * index).astype(np.uint8)
        septets[:, index] = own | 0x80 if index < length - 1 else own
    return septets.tobytes()


def _varint(number: int) -> bytes:
    septets = bytearray()
    while number > 0x7F:
        septets.append(number & 0x7F | 0x80)
        number >>= 7
    return bytes([*septets, number])
