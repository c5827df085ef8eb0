"""No column is dropped silently: say which were not read, and why."""

from collections import defaultdict

from paiwu.intake.cells import marks
from paiwu.intake.layout import words
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.receipt import listed

_UNRECOGNISED = "有数值，但含义无法识别，未读取；需要时请用列映射指定"
_MARKS = "像是数据标记，但表头无法识别，未读取；是标记时请用列映射指定为 status"
_EXTREME_PH = "未读取，因此不判定 pH 的极值；需要时请另交各次的读数，或作为手工监测结果提交"
_WET = "不是标态干基的数值，未读取；若实为标态干基，请用列映射指定"
_WARNINGS = (_UNRECOGNISED, _MARKS, _EXTREME_PH, _WET)
_MOST_MARKS = 12
_REASONS = {
    Role.IGNORED: "按列映射忽略",
    Role.DERIVED: "是排放量、极值等算得的数，未读取；排放量由浓度和流量重新计算",
    Role.CODE: "未读取，污染物以名称为准",
    Role.LIMIT: "未读取，限值以许可证为准",
}


def tell_leftovers(section: Section) -> None:
    columns = defaultdict(list)
    for heading in section.headings:
        if heading.index not in section.used and (reason := _reason(section, heading)):
            columns[reason].append(heading.text or f"#{heading.index + 1}")
    for reason, names in columns.items():
        tell = section.receipt.warn if reason in _WARNINGS else section.receipt.note
        tell("COLUMN_IGNORED", f"{listed(names, 30)}列{reason}")


def _reason(section: Section, heading: Heading) -> str:
    cells = section.peek(heading)
    if not cells.lengths.any():
        return "是空的" if heading.text else ""
    if heading.parameter == "ph" and heading.qualifiers & words.EXTREME:
        return _EXTREME_PH
    if heading.role in (Role.PARAMETER, Role.VALUE) and heading.corrected:
        return "未读取，折算值由实测浓度和氧含量重新计算"
    if heading.role is Role.PARAMETER and heading.qualifiers & words.ACTUAL:
        return _WET
    is_repeated = section.having(Role.REPLICATE)
    if heading.role is Role.VALUE and heading.qualifiers & words.MEAN and is_repeated:
        return "未读取，均值由各次结果重新计算"
    if heading.role is Role.UNKNOWN and _holds_marks(cells.distinct()[0]):
        return _MARKS
    if heading.role in (Role.UNKNOWN, Role.VALUE) and section.has_values(heading):
        return _UNRECOGNISED
    return _REASONS.get(heading.role, "不用于核算，未读取")


def _holds_marks(texts: list[str]) -> bool:
    states = [marks.state_of(text) for text in texts[: _MOST_MARKS + 1]]
    cancelling = any(state and state > marks.VALID for state in states)
    return len(texts) <= _MOST_MARKS and cancelling and 2 * states.count(None) < len(states)
