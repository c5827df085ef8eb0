"""Why no header was found: each cause has its own remedy."""

import re

from paiwu.common.errors import BadValueError
from paiwu.intake.cells.numbers import is_number
from paiwu.intake.grids.grid import Grid
from paiwu.intake.layout import across
from paiwu.intake.layout.header import DEEPEST, headings_of
from paiwu.intake.layout.header_search import ROWS_SEARCHED, find_header
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import FIGURE_ROLES, TIME_ROLES, Role
from paiwu.intake.receipt import listed

_ROWS_FURTHER = 300
_GARBLED = re.compile("[\ufffd\ue000-\uf8ff]|锟斤拷|[ÃÂæåçèé][\x80-\xbf\u2018-\u2122œžŸ]|\\?{3}")


def no_header(grids: list[Grid], interpreter: Interpreter, example: str) -> BadValueError:
    if not grids:
        return BadValueError("EMPTY_FILE", "文件是空的")
    return BadValueError(
        "HEADER_NOT_FOUND", _cause(grids[0], interpreter, f"表头应形如“{example}”")
    )


def _cause(grid: Grid, interpreter: Interpreter, example: str) -> str:
    filled = grid.filled_counts.nonzero()[0].tolist()
    rows = [grid.row(index) for index in filled[:ROWS_SEARCHED]]
    worded = [row for row in rows if not any(map(_is_data, row))]
    headings = max((headings_of([row], interpreter) for row in worded), key=_promise, default=[])
    seen = listed([h.text for h in headings if h.text] or rows[0], 8)
    if _is_garbled("".join(text for row in worded or rows for text in row)):
        return f"文字是乱码：{seen}。请另存为 UTF-8 或 xlsx，或给出读取设置 encoding"
    if deep := find_header(
        grid, filled[ROWS_SEARCHED : ROWS_SEARCHED + _ROWS_FURTHER], interpreter
    ):
        return f"表头在第 {deep.top + 1} 行，而只在前 {ROWS_SEARCHED} 行中查找；请删去上方多余的行"
    if all(len(row) == 1 for row in rows):
        return f"每行都只有一格，不是表格：{seen}。各列请用逗号或制表符分开，或另存为 xlsx"
    if any(len(across.axis_in(row, interpreter)) > 2 for row in rows[:DEEPEST]):
        return (
            "时间或排放口排在表的上方，但看不出各行是什么；"
            f"请在第一列写明监测因子或日期，或改为每个时间一行，{example}"
        )
    if len(headings) < 2:
        return f"没有表头，一开始就是数据：{listed(rows[0], 8)}。请加上表头，{example}"
    roles = {heading.role for heading in headings}
    unknown = listed([h.text for h in headings if h.role is Role.UNKNOWN and h.text], 8)
    remedy = f"{unknown}的含义不明，请改用常见的名称或给出列映射；" if unknown else ""
    if roles & set(FIGURE_ROLES):
        return f"表头{seen}中没有时间列。{remedy}{example}"
    if roles & {*TIME_ROLES, Role.POLLUTANT}:
        return f"表头{seen}中没有可以识别的数值列。{remedy}{example}"
    return f"找不到可以识别的表头：{remedy}{example}"


def _is_data(text: str) -> bool:
    return is_number(text) or bool(re.match(r"\d{2,4}[-/.:年]\d", text))


def _promise(headings: list[Heading]) -> tuple[int, int]:
    return sum(heading.role is not Role.UNKNOWN for heading in headings), len(headings)


def _is_garbled(text: str) -> bool:
    """Text in the wrong encoding is mostly characters that nobody uses."""
    wide = [character for character in text if not character.isascii()]
    rare = [c for c in wide if not c.encode("gb2312", "ignore")[:1] or c.encode("gb2312")[0] < 0xB0]
    return bool(_GARBLED.search(text)) or (len(wide) > 3 and 2 * len(rare) > len(wide))
