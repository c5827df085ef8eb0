"""A limit while it is being worked out: its figure and its basis, and at last its message."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from paiwu.api.limits.v1.terms_pb2 import Limit
from paiwu.common.figures import Figure, strictest
from paiwu.rulebooks.standard import Basis

Key = tuple[str, str]  # pollutant, kind
KIND_TITLES = {
    "hourly": "小时均值",
    "daily": "日均值",
    "sample_mean": "测定均值",
    "minimum": "下限",
    "maximum": "上限",
    "rate": "排放速率",
}


@dataclass(frozen=True)
class Bound:
    figure: Figure
    basis: Basis | None = None
    basis_clause: str = ""
    rolling: bool = False
    local: bool = False  # set by a local standard


def strictest_bound(title: str, clause: str, bounds: Sequence[Bound], kind: str) -> Bound:
    """Interpretation 1: the winner brings its own correction basis."""
    distinct = list(dict.fromkeys(bounds))
    if len(distinct) == 1:
        return distinct[0]
    figures = [bound.figure for bound in distinct]
    figure = strictest(title, clause, figures, lower_bound=kind == "minimum")
    winner = next((n for n, rival in enumerate(figure.candidates) if rival.chosen), 0)
    return replace(distinct[winner], figure=figure, rolling=any(b.rolling for b in bounds))


def limit_message(
    outlet: str, pollutant: str, kind: str, figure: Figure, judging_clause: str
) -> Limit:
    derivation = figure.derivation()
    return Limit(
        outlet=outlet,
        pollutant=pollutant,
        kind=kind,
        value=derivation.value,
        unit=figure.unit,
        derivation=derivation,
        judging_clause=judging_clause,
    )
