"""Credit codes (GB 32100), region codes and permit numbers (HJ 608)."""

import re
import unicodedata
from collections.abc import Iterable

from paiwu.common.errors import BadValueError, Code, RefusedError, quoted

_ALPHABET = "0123456789ABCDEFGHJKLMNPQRTUWXY"
_STAND_IN = "H9"  # given to an entity that has no credit code; it has no check digit
_MOST_SITES = 999


def credit_code(text: str) -> str:
    code = unicodedata.normalize("NFKC", text).strip().upper()
    if not code:
        raise BadValueError("REQUIRED", "必须填写统一社会信用代码")
    if not re.fullmatch("[0-9A-Z]{18}", code):
        raise _bad_code(text, "应为 18 位数字或字母")
    if code.startswith(_STAND_IN):
        return code
    if strange := sorted(set(code) - set(_ALPHABET)):
        raise _bad_code(text, f"不能含有字母 {'、'.join(strange)}")
    if not code[2:8].isdecimal():
        raise _bad_code(text, "的第 3 至 8 位应为数字")
    if code[-1] != _check_digit(code[:-1]):
        raise _bad_code(text, "的校验位不符，请逐位核对")
    return code


def _check_digit(body: str) -> str:
    base = len(_ALPHABET)
    weighted = sum(_ALPHABET.index(c) * pow(3, n, base) for n, c in enumerate(body))
    return _ALPHABET[-weighted % base]


def _bad_code(text: str, fault: str) -> BadValueError:
    return BadValueError("BAD_CREDIT_CODE", f"统一社会信用代码{quoted(text)}{fault}")


def is_region(text: str) -> bool:
    return re.fullmatch("[1-9][0-9]{5}", text) is not None


def region_code(text: str) -> str:
    if not text:
        raise BadValueError("REQUIRED", "必须填写六位行政区划代码")
    if not is_region(text):
        raise BadValueError("BAD_REGION", f"行政区划代码{quoted(text)}应为六位数字，如 130200")
    return text


def holder_of(permit_number: str) -> str:
    """The credit code that a permit's number starts with."""
    return permit_number[:18]


def next_permit_number(code: str, taken: Iterable[str]) -> str:
    """A serial is never used again, even after its permit has ended."""
    serial = max((int(number[18:21]) for number in taken), default=0) + 1
    if serial > _MOST_SITES:
        message = f"一个统一社会信用代码至多编发 {_MOST_SITES} 个许可证编号"
        raise RefusedError(Code.FAILED_PRECONDITION, "TOO_MANY_SITES", message)
    return f"{code}{serial:03d}P"
