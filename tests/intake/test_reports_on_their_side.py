"""One invented laboratory report with its samples across the top, in every arrangement of rows."""

from itertools import permutations, product

import pytest

from tests.intake import saving
from tests.intake.reading import dry_run

POINTS = {
    "one outlet": ["DW001"],
    "two outlets": ["DW001", "DW002"],
    "an inlet": ["进水口", "总排口"],
    "sides": ["处理前", "处理后"],
}
READ_AS = {"进水口": None, "处理前": None, "处理后": ""}
DAYS = {"one day": ["2025-03-08"], "two days": ["2025-03-08", "2025-04-09"]}
# The last row of the header: its first cell, its texts, and the clocks that they stand for.
LAST_ROWS = {
    "clocks": ("采样时间", ["09:00", "11:00"], ["09:00", "11:00"]),
    "repeats": ("采样频次", ["第一次", "第二次"], ["00:00", "00:00"]),
    "numbers": ("样品编号", ["W01", "W02"], ["00:00", "00:00"]),
    "repeats and mean": ("采样频次", ["第一次", "第二次", "均值"], ["00:00", "00:00", None]),
    "under the items": ("检测项目", ["第一次", "第二次", "均值"], ["00:00", "00:00", None]),
}
ORDERS = list(permutations(["采样点位", "采样日期"]))


def report(points, days, last_row, order, *, is_merged, has_unit_column):
    """Its rows, and the results that they hold: mercury in μg/L counts up from 1."""
    corner, texts, clocks = LAST_ROWS[last_row]
    spans = {"采样点位": POINTS[points], "采样日期": DAYS[days]}
    columns = list(product(spans[order[0]], spans[order[1]], zip(texts, clocks, strict=True)))
    stub = [""] * has_unit_column
    rows = []
    for depth, name in enumerate(order):
        starts = [
            not n or c[: depth + 1] != columns[n - 1][: depth + 1] for n, c in enumerate(columns)
        ]
        cells = [
            c[depth] * (start or not is_merged) for c, start in zip(columns, starts, strict=True)
        ]
        rows.append([name, *stub, *cells])
    unit = ["单位" if corner == "检测项目" else ""] * has_unit_column
    rows.append([corner, *unit, *(text for *_, (text, _) in columns)])
    first = ["总汞", "μg/L"] if has_unit_column else ["总汞(μg/L)"]
    rows.append([*first, *(str(n) for n in range(1, len(columns) + 1))])
    results = []
    for value, (*upper, (_, clock)) in enumerate(columns, 1):
        own = dict(zip(order, upper, strict=True))
        point = READ_AS.get(own["采样点位"], own["采样点位"])
        if clock and point is not None:
            words = [own["采样日期"], clock, point, "hg", f"{value / 1000:g}"]
            results.append(" ".join(filter(None, words)))
    return rows, sorted(results)


@pytest.mark.parametrize("last_row", LAST_ROWS)
@pytest.mark.parametrize("points", POINTS)
def test_every_arrangement_gives_the_same_results(points, last_row):
    wrong = []
    for days, order, is_merged, has_unit_column in product(DAYS, ORDERS, *[(True, False)] * 2):
        rows, results = report(
            points, days, last_row, order, is_merged=is_merged, has_unit_column=has_unit_column
        )
        lines, problems = dry_run(saving.delimited(rows), "报告.csv")
        if problems.errors or lines != results:
            wrong.append((rows, lines, [p.reason for p in problems.errors + problems.notes]))
    assert not wrong
