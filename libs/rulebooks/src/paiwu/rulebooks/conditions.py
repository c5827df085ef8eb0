"""When a rule applies. A condition holds, fails, or cannot be told for lack of a fact."""

import operator
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any, Generic, TypeVar

from pydantic import AfterValidator, PlainValidator, ValidationInfo

from paiwu.common.periods import parse_day
from paiwu.common.units import Measure
from paiwu.rulebooks.facts import NOT_APPLICABLE, Fact, Facts
from paiwu.rulebooks.model import Cited, Many, mentions

_COMPARISONS = {"ge": operator.ge, "gt": operator.gt, "le": operator.le, "lt": operator.lt}


@dataclass(frozen=True)
class Truth:
    possible: bool
    missing: tuple[str, ...] = ()

    @property
    def certain(self) -> bool:
        return self.possible and not self.missing

    def negated(self) -> "Truth":
        return self if self.missing else Truth(not self.possible)


@dataclass(frozen=True)
class OneOf:
    values: frozenset[str]

    def passes(self, fact: Fact) -> bool | None:
        return bool(self.values & fact) if isinstance(fact, frozenset) else fact in self.values


@dataclass(frozen=True)
class Range:
    """Each bound may be given in several units, such as 20 t/h or 14 MW."""

    bounds: tuple[tuple[str, tuple[Measure | date, ...]], ...]

    def passes(self, fact: Fact) -> bool | None:
        results = [_compare(fact, sign, edges) for sign, edges in self.bounds]
        return False if False in results else None if None in results else True


def _compare(fact: Fact, sign: str, edges: tuple[Measure | date, ...]) -> bool | None:
    if fact == NOT_APPLICABLE:
        return False
    for edge in edges:
        if isinstance(edge, date) and isinstance(fact, date):
            return bool(_COMPARISONS[sign](fact, edge))
        if isinstance(edge, Measure) and isinstance(fact, Measure):
            value = fact.to(edge.unit)
            if value is not None:
                return bool(_COMPARISONS[sign](value, edge.value))
    return None


def _test(written: Any) -> OneOf | Range:
    if not isinstance(written, dict):
        return OneOf(frozenset(_texts(written)))
    if not written or written.keys() - _COMPARISONS.keys():
        raise ValueError("范围只能用 ge、gt、le、lt 表示")
    return Range(tuple((sign, tuple(map(_edge, _texts(e)))) for sign, e in written.items()))


def _texts(written: Any) -> list[str]:
    texts = written if isinstance(written, list) else [written]
    if not all(isinstance(text, str) for text in texts):
        raise ValueError("应为一个取值或取值的列表")
    return texts


def _edge(text: str) -> Measure | date:
    return parse_day(text) if text.count("-") == 2 else Measure.parse(text)


def _noted(tests: dict[str, OneOf | Range], info: ValidationInfo) -> dict[str, OneOf | Range]:
    mentions(info).tests.extend(tests.items())
    return tests


Tests = Annotated[
    dict[str, Annotated[OneOf | Range, PlainValidator(_test)]], AfterValidator(_noted)
]
# Every test of a mapping must pass; of a list of mappings, any one mapping.
Condition = Many[Tests]


def holds(condition: Sequence[Tests], facts: Facts) -> Truth:
    return either(_all_pass(tests, facts) for tests in condition)


def either(truths: Iterable[Truth]) -> Truth:
    possible = [truth for truth in truths if truth.possible]
    if any(truth.certain for truth in possible):
        return Truth(True)
    return _together(possible) if possible else Truth(False)


def both(*truths: Truth) -> Truth:
    return _together(truths) if all(truth.possible for truth in truths) else Truth(False)


def _together(truths: Iterable[Truth]) -> Truth:
    return Truth(True, tuple(dict.fromkeys(lack for truth in truths for lack in truth.missing)))


def _all_pass(tests: Tests, facts: Facts) -> Truth:
    missing = []
    for name, test in tests.items():
        fact = facts.get(name)
        passed = None if fact is None else test.passes(fact)
        if passed is False:
            return Truth(False)
        if passed is None:
            missing.append(facts.lack(name))
    return Truth(True, tuple(missing))


class Rule(Cited):
    when: Condition = ()
    unless: Condition = ()
    otherwise: bool = False  # only where no other rule of its list applies

    def applies(self, facts: Facts) -> Truth:
        wanted = holds(self.when, facts) if self.when else Truth(True)
        return both(wanted, holds(self.unless, facts).negated()) if wanted.possible else wanted


R = TypeVar("R", bound=Rule)


@dataclass(frozen=True)
class Match(Generic[R]):
    """A rule that applies, or that might if the `missing` facts were known."""

    rule: R
    missing: tuple[str, ...] = ()


def matching(rules: Sequence[R], facts: Facts) -> list[Match[R]]:
    usual = list(_possible((rule for rule in rules if not rule.otherwise), facts))
    return usual or list(_possible((rule for rule in rules if rule.otherwise), facts))


def the_one(rules: Sequence[R], facts: Facts) -> Match[R] | None:
    """The rule of a list whose rules exclude each other. File order never settles a clash."""
    found = matching(rules, facts)
    certain = [match for match in found if not match.missing]
    if len(certain) > 1:
        clauses = "、".join(match.rule.clause for match in certain)
        return Match(certain[0].rule, (f"规则库有 {len(certain)} 条规则同时适用（{clauses}）",))
    if certain or not found:
        return next(iter(certain), None)
    return Match(found[0].rule, tuple(dict.fromkeys(m for match in found for m in match.missing)))


def _possible(rules: Iterable[R], facts: Facts) -> Iterator[Match[R]]:
    for rule in rules:
        if (truth := rule.applies(facts)).possible:
            yield Match(rule, truth.missing)
