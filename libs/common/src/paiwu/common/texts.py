"""Which characters a user's text may hold. Checked on the way in, never on what is stored."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from google.protobuf.message import Message

from paiwu.common.errors import BadValueError, Problems

# C0 and C1 controls other than tabs and line breaks, and what XML cannot hold.
_CONTROLS = "\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff"
# These reorder the text around them, so that one name can pass for another.
_DIRECTIONS = "\u202a-\u202e\u2066-\u2069"
_NOT_IN_PROSE = re.compile(f"[{_CONTROLS}]")
_NOT_IN_A_LINE = re.compile(f"[{_CONTROLS}{_DIRECTIONS}\t\n\r\u2028\u2029]")
_MOST_PROBLEMS = 100


class Text(NamedTuple):
    path: str
    field_name: str
    text: str


def is_line(text: str) -> bool:
    return not _NOT_IN_A_LINE.search(text)


def as_line(text: str) -> str:
    """For a label that only says where data came from, and is no reason to refuse the data."""
    return _NOT_IN_A_LINE.sub(" ", text)


def check_line(text: str) -> None:
    """For a name, a title or a code."""
    if match := _NOT_IN_A_LINE.search(text):
        raise BadValueError("BAD_TEXT", f"不能含有换行、制表符或其他控制字符：{_place(match)}")


def check_prose(text: str) -> None:
    """For free text, which keeps its line breaks and tabs."""
    if match := _NOT_IN_PROSE.search(text):
        raise BadValueError("BAD_TEXT", f"不能含有控制字符：{_place(match)}")


def check_new_texts(
    message: Message, stored: Message, path: str, problems: Problems, prose: Collection[str] = ()
) -> None:
    """Each text is one line, unless its field is named in `prose`. What is stored may stay."""
    kept = {(name, text) for _, name, text in texts_in(stored, path)}
    for place, name, text in texts_in(message, path):
        if len(problems.errors) >= _MOST_PROBLEMS:
            return
        if not is_line(text) and (name, text) not in kept:
            with problems.at(as_line(place[:200])):
                (check_prose if name in prose else check_line)(text)


def texts_in(value: object, path: str, field_name: str = "") -> Iterator[Text]:
    """Every text of a message or of plain data, the keys of maps included."""
    if isinstance(value, str):
        yield Text(path, field_name, value)
    elif isinstance(value, Message):
        for field, content in value.ListFields():
            yield from texts_in(content, f"{path}.{field.name}", field.name)
    elif isinstance(value, Mapping):
        for key, content in value.items():
            yield from texts_in(key, path, field_name)
            yield from texts_in(content, f"{path}.{key}", field_name)
    elif isinstance(value, Sequence):
        for index, content in enumerate(value):
            yield from texts_in(content, f"{path}[{index}]", field_name)


def _place(match: re.Match[str]) -> str:
    """The character cannot be seen, so say where it is."""
    return f"第 {match.start() + 1} 个字符是 U+{ord(match[0]):04X}"
