"""Limits that depend on a stack's height."""

from bisect import bisect_left
from decimal import Decimal

from paiwu.common.figures import Figure, calculate, unknown
from paiwu.rulebooks.facts import Facts
from paiwu.rulebooks.standard import LimitRow

Point = tuple[Decimal, Decimal]


def limit_at_height(row: LimitRow, pollutant: str, facts: Facts, title: str, unit: str) -> Figure:
    height = facts.figure("height", "m")
    metres = height.value
    points = list(zip(row.heights, row.by_height[pollutant], strict=False))
    if metres is None:
        return unknown(title, unit, *height.missing, clause=row.clause)
    around = _around(points, metres)
    outside = len(around) == 1 and around[0][0] != metres
    if row.between_heights == "nearest":
        if outside:
            return row.figure(f"{title}（排气筒高 {metres} m）", "missing", unit)
        # Half-way between two listed heights rounds up.
        around = [min(reversed(around), key=lambda point: abs(point[0] - metres))]
    inputs = [height, *(row.figure(f"表列 {h} m 的限值", value, unit) for h, value in around)]
    if len(around) == 2:
        (low, _), (high, _) = around
        return calculate(
            title, unit, row.clause, "按排气筒高度线性内插", inputs,
            lambda h, a, b: a + (b - a) * (h - low) / (high - low),
        )  # fmt: skip
    if outside:
        end = around[0][0]
        formula = "外推：表列限值 × (排气筒高度 ÷ 表列高度)²"
        return calculate(title, unit, row.clause, formula, inputs, lambda h, q: q * h**2 / end**2)
    return calculate(title, unit, row.clause, "按排气筒高度查表", inputs, lambda _, value: value)


def _around(points: list[Point], height: Decimal) -> list[Point]:
    """The listed point at `height`, the two on either side of it, or the nearest end."""
    n = bisect_left(points, height, key=lambda point: point[0])
    if n < len(points) and points[n][0] == height:
        return [points[n]]
    return points[max(n - 1, 0) : n + 1]
