"""Rows of labels and their values, such as "排放口编号, DA001, 监测日期, 2025-03-08"."""

import re
from collections.abc import Sequence

from paiwu.intake.cells.text import folded
from paiwu.intake.layout import harmless, words
from paiwu.intake.layout.roles import FIGURE_ROLES, role_of

_OF_A_TIME = re.compile(r"\w{0,6}(?:日期|时间)")


def is_a_label(cell: str) -> bool:
    text = folded(cell)
    name = words.bare(re.sub(r"\(.*", "", text))
    role = role_of(name)
    is_known = role or harmless.LABEL.fullmatch(name) or _OF_A_TIME.fullmatch(name)
    return text.endswith(":") or (bool(is_known) and role not in FIGURE_ROLES)


def are_fields(row: Sequence[str]) -> bool:
    """Whether each value has a label, and most labels a value. Both may share a cell."""
    is_awaited, labels, values = False, 0, 0
    for cell in filter(None, row):
        if is_awaited and not _is_only_a_label(cell):
            is_awaited, values = False, values + 1
        elif is_a_label(cell):
            is_awaited, labels = True, labels + 1
        elif not re.match(r"\D{1,12}:.", folded(cell)):
            return False
    return 0 < labels <= 2 * values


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
        is_under = 1 < len(labels) >= len(row) and not any(map(_is_only_a_label, row))
        if is_under and _are_labels(labels):
            pairs = (pair for pair in zip(labels, row, strict=False) if all(pair))
            joined[-1] = [cell for pair in pairs for cell in pair]
        else:
            joined.append(row)
    return joined


def _are_labels(row: Sequence[str]) -> bool:
    cells = list(filter(None, row))
    return all(map(is_a_label, cells)) and sum(map(_is_only_a_label, cells)) > 1
