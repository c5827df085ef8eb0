"""Between a count of livestock and its weight, by a specification's `conversion`."""

from dataclasses import replace

from paiwu.common.figures import Figure, calculate, unknown
from paiwu.common.units import factor
from paiwu.rulebooks.facts import Facts
from paiwu.rulebooks.specification import Conversion, Specification


def converted(figure: Figure, unit: str, per: str, book: Specification, facts: Facts) -> Figure:
    """`figure` in `unit` + `per`, such as t and /a; undetermined if it measures something else."""
    if direct := _rescaled(figure, unit + per):
        return direct
    if rule := book.conversion:
        heads, tonnes = _rescaled(figure, rule.count + per), _rescaled(figure, "t" + per)
        if heads and unit == "t":
            inputs, formula = [heads, _weight(rule, book, facts)], "数量 × 单重 ÷ 1000"
            return calculate(
                figure.title, "t" + per, rule.clause, formula, inputs, lambda n, w: n * w / 1000
            )
        if tonnes and factor(rule.count, unit):
            inputs, formula = [tonnes, _weight(rule, book, facts)], "重量 × 1000 ÷ 单重"
            counted = rule.count + per
            heads = calculate(
                figure.title, counted, rule.clause, formula, inputs, lambda t, w: t * 1000 / w
            )
            return converted(heads, unit, per, book, facts)
    return unknown(figure.title, unit + per, f"以 {unit}{per} 计的{figure.title}")


def _weight(rule: Conversion, book: Specification, facts: Facts) -> Figure:
    given = [name for name in rule.parameters if name in facts]
    listed = None if given else book.tables[rule.table].lookup(facts)
    return listed or facts.figure((given or rule.parameters)[0], f"kg/{rule.count}")


def _rescaled(figure: Figure, unit: str) -> Figure | None:
    ratio = factor(figure.unit, unit)
    if ratio is None:
        return None
    value = None if figure.value is None else figure.value * ratio.numerator / ratio.denominator
    return replace(figure, value=value, unit=unit)
