"""Derivations as rows: each step's result, its formula and what went into it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from paiwu.api.accounting.v1.accounting_service_pb2 import Emission
from paiwu.api.common.v1.common_pb2 import Derivation
from paiwu.api.limits.v1.terms_pb2 import Limit
from paiwu.common.numbers import rounded
from paiwu.common.periods import Period
from paiwu.reporting.rules import labels
from paiwu.reporting.rules.cells import Row, figure, joined
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.sources.masses import is_wholly_unknown, parts_of
from paiwu.reporting.rules.sources.terms import limits_in_order, part_of_term
from paiwu.rulebooks.layout import Form


@dataclass
class _Working:
    """Says each step, and each caveat, in full only once."""

    dossier: Dossier
    steps: set[bytes] = field(default_factory=set)
    caveats: dict[str, int] = field(default_factory=dict)

    def row(self, of: Emission | Limit, when: str) -> Row:
        root = of.derivation
        self.steps.add(_identity(root))
        # The row already says whose figure it is.
        whose = f"{of.outlet} {self.dossier.title(of.pollutant)} "
        lines = [_step(root, ""), *self._lines(root, 1), *self._remarks(root)]
        return {
            "outlet": self.dossier.outlet_label(of.outlet),
            "pollutant": self.dossier.title(of.pollutant),
            "period": when,
            "value": figure(root.value),
            "unit": root.unit,
            "working": "\n".join(filter(None, lines)).replace(whose, ""),
        }

    def _lines(self, node: Derivation, depth: int) -> Iterator[str]:
        """What was given, on one line; then each candidate and each calculated input."""
        indent = "　" * depth
        fresh = [part for part in (*node.inputs, *node.candidates) if self._is_new(part)]
        given = (_given(part, node) for part in node.inputs if part not in fresh)
        if line := "；".join(given):
            yield indent + line
        for part in (*node.inputs, *node.candidates):
            if part in fresh:
                yield indent + _step(part, _result(part))
                yield from self._lines(part, depth + 1)
            elif part in node.candidates:
                yield indent + _given(part, node)

    def _is_new(self, node: Derivation) -> bool:
        if not (node.inputs or node.candidates) or (identity := _identity(node)) in self.steps:
            return False
        self.steps.add(identity)
        return True

    def _remarks(self, node: Derivation) -> Iterator[str]:
        yield from (f"缺少：{lack}" for lack in node.missing)
        earlier = joined(str(self.caveats[c]) for c in node.caveats if c in self.caveats)
        for caveat in (caveat for caveat in node.caveats if caveat not in self.caveats):
            self.caveats[caveat] = len(self.caveats) + 1
            yield f"注意 {len(self.caveats)}：{caveat}"
        yield earlier and f"另见注意 {earlier}"


def of_masses(dossier: Dossier, form: Form) -> Iterator[Row]:
    working, parts = _Working(dossier), parts_of(dossier, form.options.get("by", ""))
    for whole in dossier.accounted:
        is_total = whole.outlet in ("air", "water")
        brief = is_total or is_wholly_unknown(dossier, whole.outlet, whole.pollutant)
        for period in [dossier.period] if brief else [*parts, dossier.period]:
            if mass := dossier.emission(whole.outlet, whole.pollutant, period):
                months = [m for m in period.months() if m in parts and m != period and not brief]
                yield working.row(_as_sum(dossier, mass, months), labels.part_title(period))
        if whole.permitted and dossier.medium(whole.outlet) == "air" and not is_total:
            for day in dossier.special_days:
                limited = dossier.limit_during(day, "air", whole.pollutant, "special_daily")
                if limited and (mass := dossier.emission(whole.outlet, whole.pollutant, day)):
                    yield working.row(mass, day.label)


def of_limits(dossier: Dossier, _form: Form) -> Iterator[Row]:
    working = _Working(dossier)
    for limit in limits_in_order(dossier):
        kind = labels.LIMIT_KINDS.get(limit.kind, limit.kind)
        days = part_of_term(dossier, limit.first_day, limit.last_day)
        yield working.row(limit, joined([kind, days], "\n"))


def _as_sum(dossier: Dossier, mass: Emission, months: list[Period]) -> Emission:
    """Where the working of its months has been shown, and they add up to it."""
    parts = [dossier.emission(mass.outlet, mass.pollutant, month) for month in months]
    known = [part.tonnes for part in parts if part and part.HasField("tonnes")]
    if not (known and mass.HasField("tonnes") and math.isclose(sum(known), mass.tonnes)):
        return mass
    formula = f"各月之和：{' + '.join(map(rounded, known))}"
    summed = Derivation(value=mass.derivation.value, unit=mass.derivation.unit, formula=formula)
    return Emission(outlet=mass.outlet, pollutant=mass.pollutant, derivation=summed)


def _identity(node: Derivation) -> bytes:
    """The same step is an outermost one here and a candidate there."""
    parts = (*node.inputs, *node.candidates)
    return b"".join(
        [f"{node.title}={node.value}".encode(), *(p.SerializeToString() for p in parts)]
    )


def _step(node: Derivation, result: str) -> str:
    return joined([result, node.formula], "：") + f"［{node.clause}］" * bool(node.clause)


def _given(node: Derivation, parent: Derivation) -> str:
    """A calculated figure is cited without its clause, which its own step gives."""
    cited = node.clause not in ("", parent.clause) and not node.formula
    return _result(node) + f"［{node.clause}］" * cited


def _result(node: Derivation) -> str:
    value = f"{rounded(Decimal(node.value))} {node.unit}".strip() if node.value else "无法确定"
    return f"{node.title} = {value}{'（选用）' * node.chosen}"
