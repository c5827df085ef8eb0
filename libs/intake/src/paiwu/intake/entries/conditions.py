"""Which flow and which oxygen belong to a result, where a table gives several for one time."""

import re
from bisect import bisect
from itertools import product

from paiwu.common.errors import quoted
from paiwu.intake.cells.text import lowered
from paiwu.intake.entries.results import CONDITIONS, Result
from paiwu.intake.entries.rows import Row
from paiwu.intake.layout.sections import Section

_IN_A_TITLE = re.compile(
    r"(?<!基准)(?<!设计)(?<!采样)(?:流量|排水量|含氧量|氧含量)(?:\([^)]*\))?[:\s]+\d"
)


def tell_conditions_in_titles(section: Section) -> None:
    for line in filter(lambda line: _IN_A_TITLE.search(lowered(line)), section.titles):
        text = quoted(" ".join(line.split()), 100)
        description = f"{text}中的流量或氧含量未用于读取；请把它们写在表中的一列或一行"
        section.receipt.warn("TEXT_NOT_UNDERSTOOD", description)


class Conditions:
    """Those that have rows of their own among the rows of one point and time."""

    def __init__(self, *, come_first: bool) -> None:
        self._come_first = come_first  # whether one of them heads those rows
        self._apart: dict[tuple[str, bool, str, str], list[Result]] = {}

    def add(self, condition: Result) -> None:
        for sample, is_standard in product(
            {"", condition.row.sample}, {False, condition.says_standard}
        ):
            key = condition.parameter, is_standard, condition.replicate, sample
            self._apart.setdefault(key, []).append(condition)

    def of(self, result: Result, in_its_row: list[Result]) -> list[Result]:
        """Where a sample was taken three times, each result has the flow of its own column."""
        fitting = (other for other in in_its_row if other.replicate in (result.replicate, ""))
        best_last = sorted(fitting, key=lambda other: other.says_standard)
        found = {other.parameter: other for other in best_last if other.parameter in CONDITIONS}
        for parameter in CONDITIONS.keys() - found.keys() if self._apart else ():
            keys = product(
                [parameter], (True, False), (result.replicate, ""), (result.row.sample, "")
            )
            if candidates := next(filter(None, map(self._apart.get, keys)), None):
                found[parameter] = self._nearest(result.row, candidates)
        return list(found.values())

    def _nearest(self, row: Row, candidates: list[Result]) -> Result:
        above = bisect(candidates, row.position, key=lambda one: one.row.position)
        index = max(above - 1, 0) if self._come_first else min(above, len(candidates) - 1)
        neighbours = candidates[max(index - 1, 0) : index + 2]
        if any(other.quantity != candidates[index].quantity for other in neighbours):
            side = "上方" if self._come_first else "下方"
            description = f"同一时间有几个流量或氧含量，各结果取其{side}最近的一个；请核对"
            row.context.receipt.warn("CONDITIONS_ASSUMED", description, row.number)
        return candidates[index]
