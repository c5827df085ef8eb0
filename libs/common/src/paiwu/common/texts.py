"""Which characters a user's text may hold. Checked on the way in, never on what is stored."""

import re

from paiwu.common.errors import BadValueError

# C0 and C1 controls other than tabs and line breaks, and what XML cannot hold.
_CONTROLS = "\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"
# These reorder the text around them, so that one name can pass for another.
_DIRECTIONS = "\u202a-\u202e\u2066-\u2069"
_NOT_IN_PROSE = re.compile(f"[{_CONTROLS}]")
_NOT_IN_A_LINE = re.compile(f"[{_CONTROLS}{_DIRECTIONS}\t\n\r\u2028\u2029]")


def is_line(text: str) -> bool:
    return not _NOT_IN_A_LINE.search(text)


def check_line(text: str) -> None:
    """For a name, a title or a code."""
    if match := _NOT_IN_A_LINE.search(text):
        raise BadValueError("BAD_TEXT", f"不能含有换行、制表符或其他控制字符：{_place(match)}")


def check_prose(text: str) -> None:
    """For free text, which keeps its line breaks and tabs."""
    if match := _NOT_IN_PROSE.search(text):
        raise BadValueError("BAD_TEXT", f"不能含有控制字符：{_place(match)}")


def _place(match: re.Match[str]) -> str:
    """The character cannot be seen, so say where it is."""
    return f"第 {match.start() + 1} 个字符是 U+{ord(match[0]):04X}"
