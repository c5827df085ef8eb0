"""The unit in which each parameter is recorded, and the way there from the unit of a file."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from paiwu.common.errors import BadValueError, quoted
from paiwu.common.units import factor
from paiwu.intake.cells.text import folded
from paiwu.intake.model import AIR, WATER
from paiwu.rulebooks.vocabulary import Vocabulary

FLOW = "flow"
OXYGEN = "o2"
FLOW_UNIT = "m³/h"
OXYGEN_AS_FRACTION = 0.25  # %; even pure air, written as a fraction, stays below it
MAY_BE_NEGATIVE = ("temperature", "pressure")
HIGHEST = {"ph": 14, "o2": 100, "moisture": 100}
_GAUGE_UNITS = {
    OXYGEN: {"%": 1},
    "moisture": {"%": 1},
    "velocity": {"m/s": 1, "米/秒": 1},
    "temperature": {"℃": 1, "°c": 1, "度": 1},
    "pressure": {"Pa": 1, "pa": 1, "hpa": 100, "kpa": 1000, "mpa": 1_000_000},
}
# g/mol. HJ 212-2017 D2.3: mg/m³ = ppm × M/22.4, with NOx counted as NO₂.
_MOLAR_MASSES = {"so2": "64.06", "nox": "46.01", "co": "28.01", "hcl": "36.46", "nh3": "17.03"}
_PARTS = {"ppm": Fraction(1), "ppb": Fraction(1, 1000)}
_MOLAR_VOLUME = Fraction("22.4")


@dataclass(frozen=True)
class Conversion:
    unit: str  # empty for a pure number, and while the medium is not known
    ratio: Fraction = Fraction(1)
    medium: str = ""  # if the parameter or its unit belongs to one


@lru_cache(maxsize=1024)
def conversion(
    vocabulary: Vocabulary, parameter: str, written: str, *, minutes: int = 0
) -> Conversion:
    """`minutes` is the period that a flow given as a volume was measured over."""
    if parameter == FLOW:
        return _flow(folded(written), minutes)
    if parameter in _GAUGE_UNITS:
        return _gauge(parameter, folded(written))
    if parameter in vocabulary.furnace_figures:
        return _of_a_furnace(vocabulary.gauges[parameter].unit, folded(written))
    if parameter not in vocabulary.pollutants:
        return Conversion(written)
    return _concentration(vocabulary, parameter, folded(written).removeprefix("林格曼"))


def units_of(vocabulary: Vocabulary, pollutant: str) -> dict[str, str]:
    return {str(medium): unit for medium, unit in vocabulary.pollutants[pollutant].units.items()}


def is_by_volume(vocabulary: Vocabulary, parameter: str) -> bool:
    """Whether it is a pollutant that is measured as a mass in a volume."""
    units = units_of(vocabulary, parameter) if parameter in vocabulary.pollutants else {}
    return any(unit.startswith(("mg", "ng")) for unit in units.values())


def _concentration(vocabulary: Vocabulary, pollutant: str, written: str) -> Conversion:
    units = units_of(vocabulary, pollutant)
    if written in _PARTS and pollutant in _MOLAR_MASSES and AIR in units:
        ratio = _PARTS[written] * Fraction(_MOLAR_MASSES[pollutant]) / _MOLAR_VOLUME
        return Conversion(units[AIR], ratio, AIR)
    if not written or (written == "无量纲" and not any("/" in unit for unit in units.values())):
        medium, unit = next(iter(units.items())) if len(units) == 1 else ("", "")
        return Conversion(unit, medium=medium)
    for medium, unit in units.items():
        # Dioxins are always toxic equivalents, whether or not the heading says so.
        if size := factor(written, unit) or factor(written, re.sub("-?teq", "", folded(unit))):
            return Conversion(unit, size, medium)
    raise _misfit(written, " 或 ".join(unit or "不带单位" for unit in units.values()))


def _gauge(parameter: str, written: str) -> Conversion:
    sizes = _GAUGE_UNITS[parameter]
    standard = next(iter(sizes))
    if not written and parameter == "pressure":
        return Conversion("")
    if written and written not in sizes:
        raise _misfit(written, standard)
    medium = AIR if parameter in (OXYGEN, "moisture") else ""
    return Conversion(standard, Fraction(sizes.get(written, 1)), medium)


def _of_a_furnace(unit: str, written: str) -> Conversion:
    if unit in _GAUGE_UNITS["temperature"]:
        return _gauge("temperature", written)
    if ratio := factor(written or unit, unit):
        return Conversion(unit, ratio)
    raise _misfit(written, unit)


def _flow(written: str, minutes: int) -> Conversion:
    if not written:
        raise BadValueError(
            "UNIT_MISSING",
            "没有单位，而 m³/h、L/s、m³/d 相差数倍；请在表头写明，如“流量(m³/h)”，或用列映射给出",
        )
    # A tonne of wastewater is a cubic metre.
    volume = re.sub(r"(?<![a-z])t|吨", "m3", written).replace("/时", "/h")
    medium = WATER if volume != written or re.match("l|升", written) else ""
    if ratio := factor(volume, FLOW_UNIT):
        return Conversion(FLOW_UNIT, ratio, medium)
    if minutes and (ratio := factor(volume, "m³")):
        return Conversion(FLOW_UNIT, ratio * 60 / minutes, medium)
    raise _misfit(written, "m³/h、m³/d、m³/s 或 L/s")


def _misfit(written: str, wanted: str) -> BadValueError:
    return BadValueError("UNIT_MISMATCH", f"的单位{quoted(written)}不适用，应为 {wanted}")
