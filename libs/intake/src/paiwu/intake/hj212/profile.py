"""What a logger's frames do not say: its units, its own codes, its interval and its F."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from paiwu.api.accounting.v1.files_pb2 import ColumnMapping
from paiwu.common.errors import BadValueError, quoted
from paiwu.common.units import factor as unit_ratio
from paiwu.intake.hj212.factors import FACTORS, FLOW_UNITS, Factor, Unit
from paiwu.intake.model import AIR, HOUR, INTERVALS
from paiwu.intake.standard_units import FLOW, conversion, units_of
from paiwu.rulebooks.vocabulary import Vocabulary

MINUTE_INTERVALS = tuple(minutes for minutes in INTERVALS if 0 < minutes < HOUR)
USUAL_MINUTES = 10


@dataclass(frozen=True)
class Profile:
    """A registered logger has a medium and an interval. Without them, its frames must tell."""

    mappings: Mapping[str, ColumnMapping] = field(default_factory=dict)  # by lower-case code
    medium: str = ""
    minutes: int = 0  # of its minute data
    f_is_stop: bool | None = None  # None: in the 2005 edition only

    @property
    def is_registered(self) -> bool:
        return bool(self.medium)


def by_code(mappings: Iterable[ColumnMapping]) -> dict[str, ColumnMapping]:
    return {mapping.heading.strip().lower(): mapping for mapping in mappings}


def mapped_factor(mapping: ColumnMapping, medium: str, vocabulary: Vocabulary) -> Factor:
    """The factor of a code whose meaning or unit is declared. A declared unit is its default."""
    listed = FACTORS.get(mapping.heading.strip().lower())
    parameter = _parameter(mapping, listed, vocabulary)
    same = listed if listed and listed.parameter == parameter else None
    if same and not mapping.unit:
        return same
    try:
        implied = conversion(vocabulary, parameter, mapping.unit)
    except BadValueError as error:
        raise BadValueError(error.reason, quoted(mapping.heading) + error.description) from None
    medium = implied.medium or (same.medium if same else medium)
    if parameter == FLOW:
        declared = Unit(mapping.unit, float(implied.ratio) / 3600)
        return Factor(FLOW, medium, (declared, *FLOW_UNITS[medium or AIR]))
    name = mapping.unit
    if parameter in vocabulary.pollutants:
        name = name or units_of(vocabulary, parameter).get(medium, "")
    known = [u for u in (same.units if same else ()) if unit_ratio(name, u.name) == 1]
    return Factor(parameter, medium, (known[0] if known else Unit(name, _kilograms(name)),))


def _parameter(mapping: ColumnMapping, listed: Factor | None, vocabulary: Vocabulary) -> str:
    if mapping.parameter:
        gauge = vocabulary.gauges.find(mapping.parameter)
        return gauge or vocabulary.pollutants.resolve(mapping.parameter)
    if listed:
        return listed.parameter
    description = f"{quoted(mapping.heading)}不是已知的因子编码，请写明它是哪个监测因子"
    raise BadValueError("UNKNOWN_FACTOR", description)


def _kilograms(unit: str) -> float:
    """In a cubic metre at a concentration of 1."""
    in_water = (unit_ratio(unit, "mg/L") or Fraction(0)) * 1000
    return float(in_water or unit_ratio(unit, "mg/m³") or 0) * 1e-6
