"""A sheet as one buffer of UTF-8 text and the offsets of its cells.

A Python string for each cell of a year's minute data would take a gigabyte; this takes the
size of the file and four bytes a cell, and lets NumPy read a whole column at once.
"""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from paiwu.intake import bounds
from paiwu.intake.grids.packing import CELL_END, packed
from paiwu.intake.model import Integers, Mask

_NEWLINE = ord("\n")
_WORD_BYTES = 8
_PADDING = 128  # bytes after the text, so that its last cell can be read as wide as any other
_FEW, _MANY = 32, 64
_BLOCK_BYTES = 2**17  # cut at a time, which stay in the processor's cache
_SAMPLE_BYTES = 200_000
_ONLY_A_DECIMAL_COMMA = rb"-?(?:0,\d+|\d+,\d\d?|\d+,\d{4,}|\d{4,},\d+|[\d.]+\.\d{3},\d+)"


@dataclass(frozen=True)
class Cells:
    """A column of cells."""

    text: bytes
    starts: Integers
    lengths: Integers

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, chosen: Mask | Integers) -> "Cells":
        return Cells(self.text, self.starts[chosen], self.lengths[chosen])

    def characters(self, most: int) -> NDArray[np.uint8]:
        """A row of every cell's first byte, a row of second bytes, and so on; 0 past an end."""
        width = min(most, _PADDING, int(self.lengths.max(initial=1))) if most > 1 else 1
        if width == 1:
            rows = np.frombuffer(self.text, np.uint8).take(self.starts)[np.newaxis]
        else:
            rows = self._windows(width).view(np.uint8).reshape(-1, width).T.copy()
        if (shortest := int(self.lengths.min(initial=width))) < width:
            lengths = np.minimum(self.lengths, width).astype(np.uint8)
            rows[shortest:] *= np.arange(shortest, width, dtype=np.uint8)[:, np.newaxis] < lengths
        return rows

    def distinct(self) -> tuple[list[str], Integers]:
        """The different texts, trimmed, and each cell's index among them."""
        if len(self) > _MANY and self.lengths.max() <= 1:
            return self._distinct_letters()
        codes, left = np.zeros(len(self), np.int64), np.ones(len(self), np.bool_)
        texts = self._common_texts(codes, left) if len(self) > _MANY else []
        seen: dict[bytes, int] = {}
        rest = np.flatnonzero(left)
        codes[rest] = [seen.setdefault(raw, len(texts) + len(seen)) for raw in self[rest]._raw()]
        return texts + [_decoded(cell) for cell in seen], codes

    def _common_texts(self, codes: Integers, left: Mask) -> list[str]:
        """A column of marks, names or outlets has a few texts, each found by whole-column steps.

        Sets their cells' `codes`, and takes them out of `left`.
        """
        words, count, texts = self._words(), len(self), list[str]()
        while len(texts) < _FEW and count > _MANY:
            length = int(self.lengths[first := int(left.argmax())])
            if length > len(words) * _WORD_BYTES:
                break
            same = self.lengths == length
            for offset, word in zip(range(0, length, _WORD_BYTES), words, strict=False):
                if ignored := max(offset + _WORD_BYTES - length, 0):
                    word = word << np.uint64(8 * ignored)
                same &= word == word[first]
            codes += same * len(texts) if texts else 0
            left ^= same
            texts.append(self.text_at(first))
            count -= (taken := int(np.count_nonzero(same)))
            if _FEW * taken < count + taken and len(texts) > 2:
                break
        return texts

    def _words(self) -> NDArray[np.uint64]:
        """A row of every cell's first eight bytes, and so on, in about twice the text's size."""
        most = min(int(self.lengths.max()), _PADDING, 2 * len(self.text) // len(self))
        width = (max(most - 1, 0) // _WORD_BYTES + 1) * _WORD_BYTES
        return self._windows(width).view("<u8").reshape(len(self), -1).T

    def _windows(self, width: int) -> NDArray[np.void]:
        every = np.ndarray(len(self.text) - width + 1, f"V{width}", self.text, strides=(1,))
        return every[self.starts]

    def _distinct_letters(self) -> tuple[list[str], Integers]:
        """For cells of one byte at most, as marks usually are."""
        letters = self.characters(1)[0]
        present = sorted(np.flatnonzero(np.bincount(letters)).tolist(), key=letters.tobytes().find)
        codes = np.zeros(256, np.int64)
        codes[present] = np.arange(len(present))
        return [_decoded(bytes([byte]).strip(b"\0")) for byte in present], codes.take(letters)

    def texts(self) -> list[str]:
        return [_decoded(cell) for cell in self._raw()]

    def text_at(self, position: int) -> str:
        start, length = self.starts[position], min(self.lengths[position], bounds.CELL_BYTES)
        return _decoded(self.text[start : start + length])

    def filled_down(self) -> "Cells":
        """Each empty cell takes the text above it, as a merged cell saved to CSV needs."""
        if self.lengths.all():
            return self
        above = np.where(self.lengths > 0, np.arange(len(self)), 0)
        return self[np.maximum.accumulate(above)]

    def _raw(self) -> Iterator[bytes]:
        ends = self.starts + np.minimum(self.lengths, bounds.CELL_BYTES)
        return (self.text[a:b] for a, b in zip(self.starts.tolist(), ends.tolist(), strict=True))


@dataclass(frozen=True)
class Aside:
    """What a sheet holds besides the text of its cells, such as a hidden row or a comment."""

    reason: str
    description: str
    rows: tuple[int, ...] = ()  # as a spreadsheet numbers them
    level: Literal["error", "warning"] = "warning"


class Grid:
    """Rows end with a newline and hold no quoting. They may differ in length."""

    def __init__(self, text: bytes, separator: str = CELL_END, sheet: str = "") -> None:
        self.sheet = sheet
        self.is_hidden = False
        self.asides: list[Aside] = []
        self.merged_figures: Integers = np.empty((0, 3), np.int64)  # each as a `sheet.Merge`
        self._text = text + bytes(_PADDING)
        self._separator = separator.encode()
        # Cell n lies between edges n and n + 1.
        self._edges, row_ends = _cut(text, ord(separator))
        self._firsts = np.concatenate([[0], row_ends])[:-1]
        self.widths: Integers = row_ends - self._firsts
        # The rows that are not as wide as the one above.
        self._width_changes = np.flatnonzero(self.widths[1:] != self.widths[:-1]) + 1

    def __len__(self) -> int:
        return len(self.widths)

    @property
    def text(self) -> bytes:
        return self._text[:-_PADDING]

    @property
    def padded_text(self) -> bytes:
        """With zero bytes after it. Unlike `text`, it is no copy."""
        return self._text

    @cached_property
    def filled_counts(self) -> Integers:
        """How many cells of each row are not empty."""
        empty = np.flatnonzero(np.diff(self._edges) == 1)
        rows = np.searchsorted(self._firsts, empty, side="right") - 1
        return self.widths - np.bincount(rows, minlength=len(self))

    @cached_property
    def has_decimal_commas(self) -> bool:
        if self._separator == b",":
            return False
        edge = b"[\n" + re.escape(self._separator) + b"]"
        sample = self._text[:_SAMPLE_BYTES]
        return b"," in sample and bool(re.search(edge + _ONLY_A_DECIMAL_COMMA + edge, sample))

    def row(self, index: int) -> list[str]:
        """A row's trimmed texts, without the empty cells at its end."""
        first = self._firsts[index]
        line = self._text[self._edges[first] + 1 : self._edges[first + self.widths[index]]]
        cells = line.rstrip(self._separator + b" ").split(self._separator, bounds.COLUMNS)
        bounds.check_columns(len(cells))
        return [_decoded(cell[: bounds.CELL_BYTES]) for cell in cells]

    def column(self, index: int, rows: Integers) -> Cells:
        """`rows` ascend."""
        if self._is_a_rectangle(rows) and index < (width := int(self.widths[rows[0]])):
            edges = self._edges[self._firsts[rows[0]] + index :]
            starts = np.add(edges[::width][: len(rows)], 1, dtype=np.int64)
            return Cells(self._text, starts, np.subtract(edges[1::width][: len(rows)], starts))
        present = self.widths[rows] > index
        cells = self._firsts[rows] + index * present
        starts = self._edges[cells].astype(np.int64) + 1
        return Cells(self._text, starts, (self._edges[cells + 1] - starts) * present)

    def _is_a_rectangle(self, rows: Integers) -> bool:
        """In unbroken rows of one width, a column's cells are evenly spaced."""
        if not len(rows) or rows[-1] - rows[0] != len(rows) - 1:
            return False
        return bisect(self._width_changes, rows[0]) == bisect(self._width_changes, rows[-1])


def _cut(text: bytes, separator: int) -> tuple[NDArray[np.int32], Integers]:
    """Where the cells end, after a first -1; and the count of cells at the end of each row."""
    edges, row_ends = [np.array([-1], np.int32)], [np.zeros(0, np.int64)]
    buffer, cells, rows = np.frombuffer(text, np.uint8), 0, 0
    for start in range(0, len(text), _BLOCK_BYTES):
        block = buffer[start : start + _BLOCK_BYTES]
        ends = ((block == _NEWLINE) | (block == separator)).nonzero()[0]
        row_ends.append((block.take(ends) == _NEWLINE).nonzero()[0] + (cells + 1))
        edges.append(ends.astype(np.int32) + np.int32(start))
        cells, rows = cells + len(ends), rows + len(row_ends[-1])
        bounds.check_size(rows=rows, cells=cells)
    return np.concatenate(edges), np.concatenate(row_ends)


def cells_of(texts: Iterable[str]) -> Cells:
    grid = Grid(packed([text] for text in texts))
    return grid.column(0, np.arange(len(grid)))


def joined(parts: Sequence[Cells]) -> Cells:
    if any(part.text is not parts[0].text for part in parts):
        return cells_of(text for part in parts for text in part.texts())
    starts, lengths = zip(*((part.starts, part.lengths) for part in parts), strict=True)
    return Cells(parts[0].text, np.concatenate(starts), np.concatenate(lengths))


def _decoded(cell: bytes) -> str:
    text = cell.decode(errors="ignore").strip().strip("\u200b\ufeff")
    # Exports write ="001" or '001 to stop a spreadsheet from changing the text.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")
