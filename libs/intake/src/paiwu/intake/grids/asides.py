"""Put what was found beside the cells of a file's sheets into words."""

import re
from collections.abc import Sequence

import numpy as np

from paiwu.common.errors import quoted
from paiwu.intake.grids.grid import Aside, Grid
from paiwu.intake.grids.sheet import Finding, Kind, Sheet

_FIGURE = re.compile(rb"(?<![^\x1f\n])-?[\d.]+(?![^\x1f\n])")
_DESCRIPTIONS: dict[Kind, str] = {
    "ROWS_HIDDEN": "有 {count} 行被隐藏或筛选掉，仍已读取：{examples}；不应计入的请删除后再提交",
    "COLUMNS_HIDDEN": "有 {count} 列是隐藏的，仍已读取：{examples}；不应计入的请删除后再提交",
    "TEXT_HIDDEN": "有隐藏的文字，未读取：{examples}；应当计入的请改为可见",
    "STRUCK_THROUGH": "内容划有删除线，仍已读取：{examples}；已作废的请删除后再提交",
    "PART_STRUCK_THROUGH": "单元格中划有删除线的部分未读取：{examples}；请核对其余的内容",
    "CELL_COMMENT": "批注未读取：{examples}；影响数据含义的，请写入标记列或备注列",
    "TEXT_BOX": "文本框未读取：{examples}；影响数据含义的，请写入单元格",
    "SHOWN_OTHERWISE": (
        "数字格式使显示的与存储的不同：{examples}。时刻按显示的读取，其余按存储的读取；"
        "请核对，并直接填入应有的内容"
    ),
    "CONDITIONAL_FORMAT": (
        "条件格式可能改变显示的内容：{examples}。已按存储的内容读取；请核对，并直接填入应有的内容"
    ),
    "FORMULA_NOT_CALCULATED": (
        "有 {count} 个公式没有保存计算结果，读不到数值：{examples}；"
        "请用 Excel 或 WPS 打开文件，保存后再提交"
    ),
    "STRAY_CELL": "远离表格的单元格未读取：{examples}；无用的请删除，有用的请移到表格旁",
    "FORMATS_NOT_READ": (
        "只能读出这个文件存储的数值，看不到数字格式、隐藏的行列、批注和错误值；"
        "请核对，或另存为 xlsx 后再提交"
    ),
}


def grids_of(sheets: Sequence[tuple[Sheet, bytes]]) -> list[Grid]:
    """From sheets and their packed text."""
    refuses = _is_mostly_uncalculated([pair for pair in sheets if not pair[0].is_hidden])
    grids = []
    for sheet, text in sheets:
        grid = Grid(text, sheet=sheet.name)
        grid.is_hidden, grid.asides = sheet.is_hidden, asides_of(sheet, refuses=refuses)
        grid.merged_figures = np.array(sheet.merged_figures, np.int64).reshape(-1, 3)
        grids.append(grid)
    return grids


def asides_of(sheet: Sheet, *, refuses: bool = False) -> list[Aside]:
    return [
        Aside(
            kind,
            _DESCRIPTIONS[kind].format(count=finding["count"], examples=_examples(finding)),
            tuple(sorted(set(finding["rows"]))),
            "error" if refuses and kind == "FORMULA_NOT_CALCULATED" else "warning",
        )
        for kind, finding in sheet.findings.items()
    ]


def _is_mostly_uncalculated(sheets: Sequence[tuple[Sheet, bytes]]) -> bool:
    """Judged over the whole file, since a sheet of totals may be all formulas."""
    findings = (sheet.findings.get("FORMULA_NOT_CALCULATED") for sheet, _ in sheets)
    formulas = sum(finding["count"] for finding in findings if finding)
    figures = (figure for _, text in sheets for figure in _FIGURE.finditer(text))
    return formulas > sum(1 for _ in zip(range(formulas), figures, strict=False))


def _examples(finding: Finding) -> str:
    examples = [
        cell + "显示为".join(quoted(text) if text else "空白" for text in texts)
        for cell, *texts in finding["examples"]
    ]
    more = f"等 {finding['count']} 处" if finding["count"] > len(examples) else ""
    return "、".join(examples) + more
