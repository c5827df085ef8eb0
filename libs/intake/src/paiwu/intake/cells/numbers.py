"""Numbers as instruments and laboratories write them."""

import re
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from paiwu.common.errors import BadValueError, quoted
from paiwu.common.numbers import parse_decimal
from paiwu.intake.cells import marks
from paiwu.intake.cells.text import folded, narrow, says_nothing
from paiwu.intake.grids.grid import Cells
from paiwu.intake.model import Floats, Mask

_EXACT_DIGITS = 15  # so many digits, and their power of ten, are exact in a float
_POWERS = 10.0 ** np.arange(_EXACT_DIGITS + 3)
_NUMBER = r"[+-]?(?:\d[\d.,']*|\.\d+)(?:e[+-]?\d+)?"
_NOT_DETECTED = r"(?:n\.?d\.?|未检出|低于检出限|<(?:检出限|m?dl|lo[dq])|bdl)"
_BELOW = re.compile(rf"{_NOT_DETECTED}(?:\(?(?:检出限:?)?<?({_NUMBER})\)?)?|({_NUMBER})\(?l\)?")
_ANY_NUMBER = re.compile(rf"(?!20\d\d\.\d\d?\.\d\d?$)[<>]?{_NUMBER}|[<>]?(?:{_BELOW.pattern})")
_SIGNED = re.compile(rf"(<=?|≤|>=?|≥)?({_NUMBER})(.*)")
# A superscript is lost in plain text, so 2.4×103 is 2.4×10³.
_POWER_OF_TEN = re.compile(
    r"\s*[×xX*]\s*10\s*(?:\^\s*([+-]?\d+)|([⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)|(-\d+|[1-9]$))"
)
_AT_A_TEMPERATURE = re.compile(r"\((?:水温:?)?[\d.]+°c\)$")  # a pH
_SPACED_DIGITS = re.compile(r"\d\s+(?!\d{3}(?!\d))\d")
_UNIT = re.compile(r"[%℃°a-zμ\u4e00-\u9fff][^-+~,;<>]*")


@dataclass(frozen=True)
class Figure:
    """A cell of a column of values."""

    value: Decimal | None = None
    state: int = marks.MISSING
    unit: str = ""  # if the cell carries its own
    at_least: bool = False  # ">24000"


def parse_figure(text: str, *, decimal_comma: bool = False) -> Figure:
    if says_nothing(text):
        return Figure()
    # Before folding, which would turn 10³ into 103.
    spelt = narrow(_POWER_OF_TEN.sub(lambda power: f"e{power[power.lastindex or 0]}", text))
    tight = _AT_A_TEMPERATURE.sub("", folded(spelt).replace("−", "-"))
    if below := _BELOW.fullmatch(tight):
        limit = below[1] or below[2]
        return Figure(_decimal(limit, decimal_comma) if limit else None, marks.BELOW_DETECTION)
    if (signed := _SIGNED.fullmatch(tight)) and not _SPACED_DIGITS.search(spelt):
        figure = _with_suffix(_decimal(signed[2], decimal_comma), signed[1] or "", signed[3])
    else:
        state = marks.state_of(text)
        figure = None if state in (None, marks.VALID) else Figure(None, state or marks.MISSING)
    if figure is None:
        raise BadValueError("NOT_A_NUMBER", f"{quoted(text)}不是数字")
    return figure


def _with_suffix(value: Decimal, sign: str, suffix: str) -> Figure | None:
    """A number may be followed by its mark in brackets, or by its unit."""
    state: int = marks.BELOW_DETECTION if sign[:1] in ("<", "≤") else marks.VALID
    if suffix.startswith("(") and suffix.endswith(")") and (mark := marks.state_of(suffix[1:-1])):
        state, suffix = state if mark == marks.VALID else mark, ""
    if suffix and (not _UNIT.fullmatch(suffix) or re.match(r"[ex]\d", suffix)):
        return None
    return Figure(value, state, suffix, at_least=sign[:1] in (">", "≥"))


def _decimal(number: str, decimal_comma: bool) -> Decimal:
    group, point = (".", ",") if decimal_comma else (",", ".")
    if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}([{group}']\d{{3}})+([{point}]\d*)?", number):
        if decimal_comma and number.count(".") == 1 and "," not in number:
            raise BadValueError(
                "NOT_A_NUMBER", f"表中以逗号为小数点，{quoted(number)}有歧义，请去掉千位分隔符"
            )
        number = number.replace(group, "").replace("'", "")
    return parse_decimal(number.replace(point, "."))


def range_ends(text: str) -> list[str]:
    """Both ends of a range such as 6.5~8.1, and nothing for other text."""
    found = re.fullmatch(r"(\d+(?:\.\d+)?)[-~〜—–至]+(\d+(?:\.\d+)?)", folded(text))
    return list(found.groups()) if found else []


def is_number(text: str) -> bool:
    return bool(_ANY_NUMBER.fullmatch(folded(text)))


def plain_numbers(cells: Cells, *, decimal_comma: bool = False) -> tuple[Floats, Mask]:
    """Read every cell such as -12.5 at once. Also tells which cells hold something else."""
    characters = cells.characters(_EXACT_DIGITS + 2)
    digits = characters - np.uint8(ord("0"))
    is_digit, is_point = digits < 10, characters == ord("," if decimal_comma else ".")
    is_negative = characters[0] == ord("-")
    count, points = (found.sum(axis=0, dtype=np.uint8) for found in (is_digit, is_point))
    plain = (count + points + is_negative == cells.lengths) & (points <= 1)
    plain &= (count > 0) & (count <= _EXACT_DIGITS)
    digits *= is_digit
    whole: NDArray[np.integer] = np.zeros(
        len(cells), np.uint32 if len(characters) < 10 else np.int64
    )
    for scale, digit in zip(is_digit * np.uint8(9) + np.uint8(1), digits, strict=True):
        whole *= scale
        whole += digit
    for position in range(1, len(is_point)):
        is_point[position] |= is_point[position - 1]
    decimals = (is_digit & is_point).sum(axis=0, dtype=np.uint8)
    is_uniform = len(cells) and decimals.min() == decimals.max()
    values = whole / _POWERS.take(decimals[:1] if is_uniform else decimals)
    values[is_negative] = 0.0 - values[is_negative]
    values[~plain] = np.nan
    return values, ~plain & (cells.lengths > 0)
