"""Nothing is dropped silently: each column that was not read is harmless, or a warning."""

import re
from collections import defaultdict

import numpy as np

from paiwu.common.errors import quoted
from paiwu.intake.cells import marks
from paiwu.intake.cells.text import lowered, says_nothing
from paiwu.intake.layout import harmless, words
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import is_an_inlet
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.labels import examined, statement_in
from paiwu.intake.layout.roles import LATER_TIMES, Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.stray_points import tell_other_points
from paiwu.intake.receipt import listed

_UNRECOGNISED = "有数值，但含义无法识别，未读取；需要时请用列映射指定"
_MARKS = "像是数据标记，但没有用于判断数据是否有效；是自动监测的标记时，请用列映射指定为 status"
_WET = "不是标态干基的数值，未读取；若实为标态干基，请用列映射指定"
_OTHER_TIME = "也是时间，与所用的时间列不同，未读取；若有数值属于这些时间，请分成两张表"
_HARMLESS = "不用于核算，未读取"
_WARNINGS = (_UNRECOGNISED, _MARKS, _WET, _OTHER_TIME)
_MOST_MARKS = 12
_ROWS_COMPARED = 200
_WORDED = (Role.UNKNOWN, Role.LABEL, Role.REMARK, Role.SERIES, Role.UNIT, Role.STATUS, Role.EVENT)
_REASONS = {
    Role.IGNORED: "按列映射忽略",
    Role.DERIVED: "是排放量、极值等算得的数，未读取；排放量由浓度和流量重新计算",
    Role.CODE: "未读取，污染物以名称为准",
    Role.LIMIT: "未读取，限值以许可证为准",
}


def tell_leftovers(context: Context) -> None:
    section, columns = context.section, defaultdict(list)
    for heading in section.headings:
        if heading.index in section.used:
            if heading.role in (Role.REMARK, Role.SERIES):
                _tell_unread_words(context, heading)
        elif _tell_doubts(context, heading):
            continue
        elif (reason := _reason(section, heading)) or (reason := _of_words(context, heading)):
            columns[reason].append(heading.text or f"#{heading.index + 1}")
    for reason, names in columns.items():
        tell = section.receipt.warn if reason in _WARNINGS else section.receipt.note
        tell("COLUMN_IGNORED", f"{listed(names, 30)}列{reason}")
    context.surroundings.tell_not_understood()
    tell_other_points(context)


def _reason(section: Section, heading: Heading) -> str:
    """Empty for a column of words, which only its cells can show to be harmless."""
    if section.is_empty(heading):
        return "是空的" if heading.text else ""
    if heading.role in (Role.PARAMETER, Role.VALUE, Role.REPLICATE):
        return _of_figures(section, heading)
    if heading.role is Role.TIME and _is_another_time(section, heading):
        return _OTHER_TIME
    if heading.role not in _WORDED:
        return _REASONS.get(heading.role, _HARMLESS)
    is_known = heading.role is Role.UNKNOWN and harmless.LABEL.fullmatch(heading.name)
    if is_known or heading.index in section.descriptive:
        return _HARMLESS
    if heading.role is not Role.REMARK and _holds_marks(section.distinct(heading)[0]):
        return _MARKS
    return (
        _UNRECOGNISED
        if heading.role in (Role.UNKNOWN, Role.LABEL) and section.has_values(heading)
        else ""
    )


def _of_figures(section: Section, heading: Heading) -> str:
    if heading.corrected:
        return "未读取，折算值由实测浓度和氧含量重新计算"
    if heading.qualifiers & words.ACTUAL:
        return _WET
    if heading.qualifiers & words.CUMULATIVE:
        return "是累计数，未读取"
    if heading.qualifiers & (words.MEAN | words.DAILY) and section.having(Role.REPLICATE):
        return "未读取，均值由各次结果重新计算"
    return _UNRECOGNISED if not heading.parameter and section.has_values(heading) else _HARMLESS


def _tell_doubts(context: Context, heading: Heading) -> bool:
    """Even under a harmless heading a cell may say 停产, 补录 or 进水. Returns whether one does."""
    section = context.section
    is_harmless = (
        heading.role is Role.UNKNOWN
        and harmless.LABEL.fullmatch(heading.name)
        and not harmless.OF_A_METHOD.search(heading.name)
    )
    if (
        not (is_harmless or heading.role in (Role.STREAM, Role.STATUS))
        or heading.index in section.descriptive
    ):
        return False
    texts = section.distinct(heading)[0]
    doubtful = [
        code
        for code, text in enumerate(texts[: examined(texts)])
        if (marks.answered(heading.name, text) or marks.MISSING) > marks.VALID
        or _casts_doubt(context, heading, text)
    ]
    _quote(section, heading, doubtful)
    return bool(doubtful)


def _casts_doubt(context: Context, heading: Heading, text: str) -> bool:
    if text.isascii() and text.isalnum() and len(text) not in range(3, 9):
        return False  # an id, or a letter
    name = harmless.ORGANISATION.sub("", lowered(text))
    is_cancelling = (marks.state_of(name) or 0) > marks.VALID and not re.search("手工|人工", name)
    is_doubtful = is_cancelling or harmless.DOUBT.search(name) or is_an_inlet(name)
    return bool(is_doubtful) and not statement_in(text, heading, context.interpreter).facts


def _of_words(context: Context, heading: Heading) -> str:
    if context.section.is_empty(heading) or _tell_unread_words(context, heading):
        return ""
    return "没有数值，其中的说明已经计入" if context.section.labels else _HARMLESS


def _tell_unread_words(context: Context, heading: Heading) -> bool:
    """Returns whether there are any."""
    section = context.section
    texts = section.distinct(heading)[0]
    unread = [
        n for n, text in enumerate(texts[: examined(texts)]) if not _is_read(context, heading, text)
    ]
    _quote(section, heading, unread)
    return bool(unread)


def _quote(section: Section, heading: Heading, unread: list[int]) -> None:
    """`unread` are indices among the column's different texts."""
    if not unread:
        return
    texts, codes = section.distinct(heading)
    name = quoted(heading.text or f"#{heading.index + 1}")
    description = (
        f"{name}列的{listed([texts[n] for n in unread])}未用于读取；"
        "若它影响数值的含义，请改正后再提交，否则可用列映射忽略该列"
    )
    section.receipt.warn(
        "TEXT_NOT_UNDERSTOOD", description, section.numbers[np.isin(codes, unread)]
    )


def _is_read(context: Context, heading: Heading, text: str) -> bool:
    if says_nothing(text) or heading.index in context.section.descriptive:
        return True
    state = marks.state_of(text) if marks.is_only_a_mark(text) else None
    if state == marks.VALID or (
        state and heading.role is Role.REMARK and heading.index in context.section.used
    ):
        return True
    statement = statement_in(text, heading, context.interpreter)
    # Under a heading that nobody knows, even 是 or 无 could mean anything.
    is_headed = heading.role is not Role.UNKNOWN or not heading.text
    return statement.is_understood and (is_headed or bool(statement.facts) or not statement.text)


def _is_another_time(section: Section, heading: Heading) -> bool:
    """A day or an hour that only repeats part of the time in use is harmless."""
    figures = [column.index for column in section.having(Role.PARAMETER)]
    is_among_figures = bool(figures) and figures[0] < heading.index < figures[-1]
    if LATER_TIMES.fullmatch(heading.name) and not is_among_figures:
        return False
    rows = np.arange(min(len(section.rows), _ROWS_COMPARED))
    in_use = [
        section.peek(h)[rows].texts() for h in section.having(Role.TIME) if h.index in section.used
    ]
    pairs = zip(section.peek(heading)[rows].texts(), *in_use, strict=True)
    return bool(in_use) and not all(_digits(own) in _digits("".join(used)) for own, *used in pairs)


def _digits(text: str) -> str:
    return "".join(character for character in text if character in "123456789")


def _holds_marks(texts: list[str]) -> bool:
    states = [marks.state_of(text) for text in texts[: _MOST_MARKS + 1]]
    cancelling = any(state and state > marks.VALID for state in states)
    return len(texts) <= _MOST_MARKS and cancelling and 2 * states.count(None) < len(states)
