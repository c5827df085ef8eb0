"""Tell the rows of a table that are not data: means, totals, limits, signatures and notes."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from paiwu.intake.cells.numbers import is_number
from paiwu.intake.cells.text import folded, says_nothing
from paiwu.intake.grids.grid import Cells, Grid
from paiwu.intake.layout import harmless
from paiwu.intake.layout.fields import are_fields, is_a_label
from paiwu.intake.layout.header import Header
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import FIGURE_ROLES, POINT_ROLES, TIME_ROLES, Role
from paiwu.intake.model import Integers, Mask

DETECTION_LIMITS = re.compile("(?:方法)?检出限")
_STATISTIC = re.compile(
    r"(?:[\d年月日/-]*|小时|24小时|全年|全天|[本当全][月日]|有效|季度|算术|加权|[\d两三四]次|daily)"
    r"(?:(?:平均|最[大小高低])值?|均值|[合总小累共]计|汇总|(?:标准|排放)?限值|标准值|执行标准)"
    rf"|{DETECTION_LIMITS.pattern}|(?:grand|sub)?total|average|avg|mean|max(?:imum)?|min(?:imum)?"
)
_FOOTER = re.compile(
    rf"{_STATISTIC.pattern}|.{{0,6}}(?:样本|总量|排放量|超标|达标|捕集率|有效率|数据个?数|评价|结论)"
    r"|(?:备注|注|说明|单位)(?::|$|\d)|以下空白|#|.{0,8}(?:人|单位|盖章\)?|日期|时间|来源):"
    r"|sum|count|notes?:"
)
_SUMMARY = re.compile(
    rf"(?:{_STATISTIC.pattern}|.{{0,6}}(?:总量|排放量|样本数|评价|情况))(?:\(.*\))?:?"
)
_NOTE = re.compile(r"(?:备?注|说明|notes?)\d?(?::|\d)|备注|[*※]")
_SIGNATURE = re.compile(r".{0,8}(?:人|盖章\)?):|以下空白")
_DATED_STATISTIC = re.compile(r".*(?:均值|[平日]均|[合总小]计|最[大小]值)")
_LAST_BYTES = np.isin(np.arange(256), [end.encode()[-1] for end in "值均计:：)） "])
_LABELS = (Role.UNKNOWN, Role.POINT, Role.POINT_NAME, Role.POLLUTANT, Role.LABEL, Role.REMARK)
OF_SAMPLES = re.compile(r"(?:[监检]测|[采取]样)?(?:频次|次数)|样品(?:编号|名称|号)")
_NO_SAMPLE = re.compile("均值|平均|范围|最[大小高低]|限值|标准$|^[gd]b|许可|效率|去除率|倍数")
_A_STANDARD = re.compile(r"(?:gb|db|hj)[\d/t]+-\d{4}.*")
_VERDICT = re.compile("达标情况|是否达标|(?:结果)?评价(?:结[果论])?|.*均值或范围")
_OF_ONE_RESULT = re.compile("[不未]?(?:达标|超标)")
_WHOLE_DAY = re.compile("全[天日]")
_ONLY_A_TIME = re.compile(r"(?!年月日$)[\d年月日时分秒t:/.~-]+")
_CLOSING = re.compile(r"签[字名]|(?:\d{4})?年\d{0,2}月\d{0,2}日|(\d+)/\1")
_QUARTER = re.compile("第?[一二三四]季度|[上下]半年")
_A_TIME_IN_WORDS = re.compile(r"[一二三四五六七八九十]+月|[上下]午|[a-z]{3,9}\W?\d|\W*\d|\W*$")
_UNLABELLED_ROWS = 2000
_LONGEST_TITLE = 30


def summary_rows(grid: Grid, header: Header, body: Integers) -> Mask:
    found, anchors = _lone_prose(grid, body), grid.column(header.anchor.index, body)
    runs_across = any(heading.across for heading in header.headings)  # and so do its 均值
    for heading in header.headings:
        if heading.role in TIME_ROLES:
            cells = anchors if heading is header.anchor else grid.column(heading.index, body)
            found |= matching(cells, worded := starts_with_a_word(cells), _is_a_footer)
            if not worded.all():  # among hours
                found |= matching(cells, worded, _WHOLE_DAY.fullmatch)
            found |= matching(cells, _ends_like_a_statistic(cells), _DATED_STATISTIC.match)
        elif heading.role in _LABELS and (heading.text or not runs_across):
            cells = grid.column(heading.index, body)
            labelled = matching(cells, starts_with_a_word(cells), partial(_is_no_data, heading))
            # A column that says 均值 in every row only tells what kind of data this is.
            found |= labelled & ~labelled[~found].all()
    found |= _after_the_last_time(header, anchors)
    for position in range(len(body))[::-1]:
        if not (found[position] or _is_a_field(grid.row(body[position]), header)):
            break
        found[position] = True
    unlabelled = anchors.lengths == 0
    for position in np.flatnonzero(unlabelled & ~found)[-_UNLABELLED_ROWS:]:
        texts = [folded(text) for text in grid.row(body[position]) if text]
        first = next((text for text in texts if not _OF_ONE_RESULT.fullmatch(text)), "")
        found[position] = not first or bool(_FOOTER.match(first) and first[0] != "#")
    return found


def _is_no_data(column: Heading, text: str) -> bool:
    if _STATISTIC.fullmatch(text) or _VERDICT.fullmatch(text):
        return True
    if column.role in POINT_ROLES:
        return bool(_A_STANDARD.fullmatch(text))
    return bool(OF_SAMPLES.fullmatch(column.name) and _NO_SAMPLE.search(text))


def _is_a_field(row: list[str], header: Header) -> bool:
    """Such as "经度, 117.1", a signature's date, the last page's 2/2, or "制表：某某"."""
    cells = list(filter(None, row))
    is_labelled = cells and re.match(r"\D{1,12}[:：]", cells[0])
    if cells and all(_CLOSING.fullmatch(folded(cell)) or is_a_label(cell) for cell in cells):
        return True
    return are_fields_beside(row, header) or (bool(is_labelled) and not any(map(is_number, cells)))


def are_fields_beside(row: list[str], header: Header) -> bool:
    """In a long table's own columns, "运行时间, 677" is a record."""
    by_role = {heading.role: heading.cell_in(row) for heading in header.headings}
    is_a_record = by_role.get(Role.POLLUTANT) and any(
        is_number(by_role.get(role, "")) for role in FIGURE_ROLES
    )
    return not is_a_record and are_fields(row)


def _after_the_last_time(header: Header, anchors: Cells) -> Mask:
    """Where times start with a digit, a closing row of other words is a footer, as is a quarter
    among months."""
    is_worded = starts_with_a_word(anchors)
    is_timed = (anchors.lengths > 0) & ~is_worded
    if header.anchor.role not in TIME_ROLES or not (is_worded.any() and is_timed.any()):
        return np.zeros(len(anchors), np.bool_)
    is_closing = np.arange(len(anchors)) > np.flatnonzero(is_timed)[-1]
    found = matching(anchors, is_worded & is_closing, lambda text: not _A_TIME_IN_WORDS.match(text))
    return found | matching(anchors, is_worded, _QUARTER.match)


def _is_a_footer(text: str) -> bool:
    return bool(_FOOTER.match(text) or harmless.LABEL.fullmatch(text))


def lines_of(grid: Grid, rows: Integers) -> list[str]:
    return [line_of(grid.row(row)) for row in rows]


def line_of(row: list[str]) -> str:
    """A merged cell may be repeated, but two labels may also have the same value."""
    return "\t".join(text for text, _ in groupby(filter(None, row)))


def prose_among(grid: Grid, rows: Integers) -> Iterator[str]:
    """The lines of those summary rows that are words, and not a statistic with its figures."""
    for line in lines_of(grid, rows):
        cells = [cell for cell in line.split("\t") if not says_nothing(cell)]
        is_a_statistic = any(_SUMMARY.fullmatch(folded(cell)) for cell in cells)
        is_a_statistic |= len(cells) > 1 and bool(harmless.LABEL.fullmatch(folded(cells[0])))
        is_a_statistic |= any(map(is_number, cells)) and bool(
            _FOOTER.match(folded(cells[0]))
            or _QUARTER.match(cells[0])
            or cells[0][0].isdigit()
            or any(map(_NO_SAMPLE.search, cells))
        )
        if cells and (_NOTE.match(folded(line)) or not is_a_statistic):
            yield "\t".join(cells)


def is_no_sample(text: str) -> bool:
    """Such as 均值 or 限值, where 第一次 or a sample's number is expected."""
    return bool(_NO_SAMPLE.search(folded(text)))


def is_a_footnote(line: str) -> bool:
    return bool(_NOTE.match(folded(line)) or _SIGNATURE.match(folded(line)))


def is_a_note(line: str) -> bool:
    return bool(_FOOTER.match(folded(line))) or len(line) > _LONGEST_TITLE


def matching(cells: Cells, candidates: Mask, test: Callable[[str], object]) -> Mask:
    """The candidates whose folded text passes the test."""
    found = np.zeros(len(cells), np.bool_)
    if candidates.any():
        texts, codes = (cells if candidates.all() else cells[candidates]).distinct()
        if any(passes := [bool(test(folded(text))) for text in texts]):
            found[candidates] = np.array(passes)[codes]
    return found


def starts_with_a_word(cells: Cells) -> Mask:
    first: NDArray[np.uint8] = cells.characters(1)[0]
    return (cells.lengths > 0) & ((first < ord("0")) | (first > ord("9")))


def _ends_like_a_statistic(cells: Cells) -> Mask:
    """By the last byte, which spares reading a year of times that end in 分."""
    last = Cells(cells.text, cells.starts + cells.lengths - 1, cells.lengths).characters(1)[0]
    return np.asarray(_LAST_BYTES.take(last))


def _lone_prose(grid: Grid, body: Integers) -> Mask:
    """Rows with words in their first cell and nothing after it."""
    alone: Mask = grid.filled_counts[body] == 1
    if not alone.any():
        return alone
    cells = grid.column(0, body)
    alone &= cells.lengths > 0
    return matching(cells, alone, lambda text: not _ONLY_A_TIME.fullmatch(text))
