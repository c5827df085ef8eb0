"""Rows of labels and their values, such as "排放口编号, DA001, 监测日期, 2025-03-08"."""

import re
from collections.abc import Sequence
from functools import lru_cache

from paiwu.intake.cells.text import folded
from paiwu.intake.layout import harmless, words
from paiwu.intake.layout.roles import FIGURE_ROLES, role_of

_SHORT_WORDS = re.compile(r"\D{1,12}")
_OF_A_TIME = re.compile(r"\w{0,6}(?:日期|时间)")


def is_harmless_label(name: str) -> bool:
    return bool(harmless.LABEL.fullmatch(name) or harmless.CIRCUMSTANCE.fullmatch(name))


def label_name(label: str) -> str:
    return words.bare(re.sub(r"\(.*", "", label))


@lru_cache(maxsize=1024)
def is_a_label(cell: str) -> bool:
    name = label_name(text := folded(cell))
    role = role_of(name)
    is_known = role or is_harmless_label(name) or _OF_A_TIME.fullmatch(name)
    return text.endswith(":") or (bool(is_known) and role not in FIGURE_ROLES)


def are_fields(row: Sequence[str]) -> bool:
    """Whether each value has a label, and most labels a value. Both may share a cell."""
    labels: list[str] = []
    values: dict[int, str] = {}  # by the label's place among them
    for cell in filter(None, row):
        if labels and len(labels) - 1 not in values and not _is_only_a_label(cell):
            values[len(labels) - 1] = cell
        elif not is_a_whole_field(cell):
            labels.append(cell)
    if not 0 < len(labels) <= 2 * len(values):
        return False
    unknown = [label for label in labels if not is_a_label(label)]
    could_be = len(labels) == len(values) and all(map(_SHORT_WORDS.fullmatch, unknown))
    return not unknown or (could_be and any(_is_sure(labels[n], values[n]) for n in values))


def is_a_whole_field(cell: str) -> bool:
    return bool(re.match(r"\D{1,12}:.", folded(cell)))


def _is_sure(label: str, value: str) -> bool:
    """A day after a label of times, or an outlet's code after a label of points."""
    if _OF_A_TIME.fullmatch(folded(label).rstrip(":")):
        return value[:1].isdigit()
    return _is_only_a_label(label) and bool(words.OUTLET_CODE.fullmatch(value))


@lru_cache(maxsize=1024)
def _is_only_a_label(cell: str) -> bool:
    """某某公司 and 1#排气筒 end like labels, but are values."""
    return folded(cell).endswith(":") or role_of(words.bare(folded(cell))) is not None


def with_colons(line: str) -> str:
    """A label and its value may stand in two cells, which a tab parts."""
    *cells, last = re.sub(r"(?<=:)\s+", "", line).split("\t")
    spelt = ""
    for cell in cells:
        is_a_value = spelt.endswith(":") and not _is_only_a_label(cell)
        is_one = not is_a_value and ":" not in cell and (role_of(cell) or is_a_label(cell))
        spelt += cell + (":" if is_one else "\t")
    return spelt + last


def with_fields_in_line(rows: Sequence[list[str]]) -> list[list[str]]:
    """A row of labels over a row of their values becomes one row of fields."""
    joined: list[list[str]] = []
    for row in rows:
        labels = joined[-1] if joined else []
        if _are_values_under(labels, row):
            pairs = (pair for pair in zip(labels, row, strict=False) if all(pair))
            joined[-1] = [cell for pair in pairs for cell in pair]
        else:
            joined.append(row)
    return joined


def _are_values_under(labels: list[str], row: list[str]) -> bool:
    cells = list(filter(None, labels))
    if not cells or len(row) > len(labels):
        return False
    if not all(map(is_a_label, cells)):
        return all(map(_SHORT_WORDS.fullmatch, cells)) and any(map(_is_sure, labels, row))
    if any(_is_only_a_label(cell) or is_a_whole_field(cell) for cell in row):
        return False
    certain = sum(_is_only_a_label(cell) or bool(_OF_A_TIME.fullmatch(cell)) for cell in cells)
    return certain > 1 or (certain == 1 and not are_fields(row))
