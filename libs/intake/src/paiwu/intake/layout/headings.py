"""What a column's heading means."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from paiwu.intake.cells import marks
from paiwu.intake.cells.text import folded, lowered, narrow, simplified
from paiwu.intake.hj212.factors import FACTORS
from paiwu.intake.layout import words
from paiwu.intake.layout.facts import INLET, PHRASES, Topic, meaning_of
from paiwu.intake.layout.roles import PLATFORM_MEAN, Role, role_of
from paiwu.intake.layout.statements import StatementReader
from paiwu.intake.standard_units import FLOW
from paiwu.rulebooks.vocabulary import Entry, Vocabulary

_REPLICATE = re.compile(r"(?P<group>.*?)(?P<sample>第[一二三四五六\d]次|(?:样品|频次)\d)")
MONTH = re.compile(
    r"(?:\d{4}年)?(?:\d\d?|十?[一二三四五六七八九十])月份?|\d{4}[-/.]\d\d?(?:[-/]0?1)?"
)
IN_THE_FURNACE = "炉膛"  # its oxygen and pressure are not the stack's
POINT = re.compile(
    r"(?:da|dw|ys|fl)\d{3}(?!\d)|\S{0,12}?(?:排放口|排污口|排口|雨水口|(?:排气筒|烟囱)(?:[进入]口)?+)(?:\(\w+\))?"
    r"|(?:#\d\d?|[\d一二三四]\d?[#号])(?:\w{0,3}?(?:炉|机组|线|窑|塔))?",
    re.IGNORECASE,
)
# "DA001 SO2", "1#炉SO2", "总排口COD", "SO2_DA001"
_POINT_FIRST = re.compile(rf"(?P<point>{POINT.pattern})[\s_:-]*(?P<rest>.+)", re.IGNORECASE)
_POINT_LAST = re.compile(
    rf"(?P<rest>.+?)[\s_-]+(?P<point>{words.OUTLET_CODE.pattern})", re.IGNORECASE
)
_CODED = re.compile(r"(\w{2,6})[-_]((?:zs)?(?:avg|rtd|cou|min|max)|flag)")  # HJ 212: 011-Avg
_OF_A_FURNACE = re.compile("温度|率|时间")
_MASS_UNITS = re.compile(r"(kg|g|t|千克|吨)(/.*)?")
_FLOW_UNITS = re.compile(r"[^/]*(?:m\^?3|立方米)(?:/.*)?|(?:l|升)/.*")
_ROLES_BY_QUALIFIER = [
    (words.STATUS, Role.STATUS),
    (words.DETECTION_LIMIT, Role.DETECTION_LIMIT),
    (words.LIMIT, Role.LIMIT),
    (words.DERIVED, Role.DERIVED),
]
_LONGEST_HEADING = 60


@dataclass(frozen=True)
class Heading:
    text: str
    role: Role
    parameter: str = ""
    unit: str = ""
    qualifiers: frozenset[str] = frozenset()
    index: int = 0
    mapped: bool = False
    point: str = ""  # if the heading names one
    furnace: str = ""  # likewise, before a figure of a furnace's performance
    sample: str = ""  # 第一次, where a row holds several
    power: int = 0  # of ten, by which its values are multiplied: 3 in 流量(×10³)
    shared_unit: str = ""  # given for several parameters at once
    asides: tuple[str, ...] = ()  # its brackets and groups, which are read as statements
    across: tuple[tuple[Role, str], ...] = ()  # the time or point, where those run across the top

    def __hash__(self) -> int:
        """Of a few fields, since a table that is read a row at a time asks for it at every cell."""
        return hash((self.text, self.index, self.unit))

    def cell_in(self, row: list[str]) -> str:
        """A row lacks the empty cells at its end."""
        return row[self.index] if self.index < len(row) else ""

    @property
    def corrected(self) -> bool:
        return bool(self.qualifiers & words.CORRECTED)

    @property
    def says_standard(self) -> bool:
        """Of a flow: beside 标干流量, a plain 烟气流量 is the actual one."""
        return any(word in self.text for word in ("标干", "标态", "标况"))

    @cached_property
    def name(self) -> str:
        return (
            words.bare(words.split_unit(self.text)[0]) if len(self.text) <= _LONGEST_HEADING else ""
        )


@lru_cache(maxsize=32)
def detector(vocabulary: Vocabulary, ledger: bool) -> "Detector":
    return Detector(vocabulary, ledger)


class Detector:
    """Knows a heading by its words. One serves all files, since their headings recur."""

    def __init__(self, vocabulary: Vocabulary, ledger: bool) -> None:
        self.ledger = ledger
        self._vocabulary = vocabulary
        monitored = [vocabulary.gauges.find, vocabulary.pollutants.find]
        self._finders = [vocabulary.items.find] if ledger else monitored
        self._known = lru_cache(maxsize=4096)(self._scaled)

    @cached_property
    def statements(self) -> StatementReader:
        vocabulary = self._vocabulary
        glossaries: list[Mapping[str, Entry]] = (
            [vocabulary.items] if self.ledger else [vocabulary.pollutants, vocabulary.gauges]
        )
        return StatementReader(
            {
                lowered(name): key
                for glossary in glossaries
                for key, entry in glossary.items()
                for name in (key, entry.title, entry.title.replace(" ", ""), *entry.aliases)
            }
        )

    def heading(self, text: str) -> Heading:
        return (
            self._known(text) if 0 < len(text) <= _LONGEST_HEADING else Heading(text, Role.UNKNOWN)
        )

    def _scaled(self, text: str) -> Heading:
        unscaled, power = words.split_power(text)
        found = self._detect(unscaled)
        return replace(found, text=text, power=found.power + power)

    def _detect(self, text: str) -> Heading:
        name, unit = words.split_unit(text)
        if (coded := _CODED.fullmatch(name)) and (factor := FACTORS.get(coded[1])):
            # One whose usual unit in a frame is not ours must say which it is in.
            is_clear = unit or not factor.doubtful or factor.parameter == FLOW
            name = f"{factor.parameter} {coded[2]}" if is_clear else name
        if MONTH.fullmatch(folded(name)):
            return Heading(text, Role.MONTH, unit=unit)
        found = self._plain(text, name, unit) or self._with_asides(text, name, unit)
        found = found or self._of_a_furnace(text, name, unit) or self._of_a_point(text)
        return found or self._of_a_side(text, name, unit) or Heading(text, Role.UNKNOWN, unit=unit)

    def _plain(self, text: str, name: str, unit: str) -> Heading | None:
        return self._whole(text, name, unit) or self._qualified(text, name, unit)

    def _with_asides(self, text: str, name: str, unit: str) -> Heading | None:
        outside, asides = words.split_remarks(name)
        if not asides or IN_THE_FURNACE in name:
            return None
        # A unit that nobody knows is still the column's unit.
        if not unit and re.fullmatch(r"[^:,]{1,8}/[a-z\d]{1,6}", asides[0]):
            unit, asides = asides[0], ()
        found = self._plain(text, outside, unit)
        if found and asides and self.key(asides[0]) == found.parameter != "":  # 氨氮(NH3-N)
            asides = ()
        return replace(found, asides=asides) if found else None

    def _of_a_side(self, text: str, name: str, unit: str) -> Heading | None:
        """Such as 进水COD or 脱硫前SO2浓度."""
        sides = (found for found in PHRASES.finditer(name) if meaning_of(found)[0] is Topic.SIDE)
        if self.ledger or not (side := next(sides, None)):
            return None
        names = [name.replace(side[0], " ").strip() or "浓度"]
        if meaning_of(side)[1] == INLET:  # The way out of some unnamed tank may not be the outlet.
            names.append(name[side.end() :])
        for found in (self.heading(f"{rest}({unit})") for rest in names):
            if found.parameter or found.role in (Role.VALUE, Role.STATUS, Role.DERIVED):
                return replace(found, text=text, asides=(*found.asides, side[0]))
        return None

    def _of_a_furnace(self, text: str, name: str, unit: str) -> Heading | None:
        """Such as "L1 炉膛温度". Only a permit can tell whether the first part names a furnace."""
        if self.ledger or not _OF_A_FURNACE.search(name):
            return None
        for cut in range(1, len(name)):
            rest = self._qualified(text, name[cut:], unit)
            if rest and rest.parameter in self._vocabulary.furnace_figures:
                return replace(rest, furnace=name[:cut].strip(" _:-"))
        return None

    def _of_a_point(self, text: str) -> Heading | None:
        spelt = simplified(narrow(text))
        parts = _POINT_FIRST.fullmatch(spelt) or _POINT_LAST.fullmatch(spelt)
        if not parts or IN_THE_FURNACE in text:
            return None
        rest = self.heading(parts["rest"])
        is_its_own = rest.parameter or rest.role in (Role.VALUE, Role.REPLICATE, Role.STATUS)
        return replace(rest, text=text, point=rest.point or parts["point"]) if is_its_own else None

    def _whole(self, text: str, name: str, unit: str) -> Heading | None:
        bare = words.bare(name)
        if bare == PLATFORM_MEAN:
            return Heading(text, Role.VALUE, "", unit or "mg/m3", frozenset({"折算", "日均"}))
        is_manganese = bare == "mn" and (bool(unit) or text.startswith("Mn"))  # MN is a device
        if (role := role_of(bare)) and not is_manganese:
            return Heading(text, role, unit=unit)
        if marks.asked_by(bare):
            return Heading(text, Role.STATUS)
        if (parts := _REPLICATE.fullmatch(bare)) and (own := self._replicate(text, parts, unit)):
            return own
        if not (key := self.key(name)):
            key, unit = self.key(narrow(text)), ""  # the H of "P H" is no unit
        return self._of_parameter(text, key, unit, frozenset()) if key else None

    def _replicate(self, text: str, parts: re.Match[str], unit: str) -> Heading | None:
        """第一次 is of what stands before or above it: 折算浓度, 排放速率, a pollutant."""
        alone = Heading(text, Role.VALUE, unit=unit)
        group = self._plain(text, parts["group"], unit) if parts["group"] else alone
        if not group or group.role not in (Role.VALUE, Role.PARAMETER, Role.DERIVED):
            return None
        role = Role.REPLICATE if group.role is Role.VALUE else group.role
        return replace(group, role=role, sample=parts["sample"])

    def _qualified(self, text: str, name: str, unit: str) -> Heading | None:
        for stem, qualifiers in words.stems(words.bare(name)):
            key = self.key(stem)
            if key or (qualifiers and not stem):
                return self._of_parameter(text, key, unit, qualifiers)
        return None

    def _of_parameter(self, text: str, key: str, unit: str, qualifiers: frozenset[str]) -> Heading:
        if not key and not self.ledger and _FLOW_UNITS.fullmatch(unit):  # 废水(L/s), 排放量(m³)
            key, qualifiers = FLOW, qualifiers - {"排放量"}
        if key == FLOW and "cou" in qualifiers:  # HJ 212's volume of the period
            unit, qualifiers = unit or "m3", qualifiers - {"cou"}
        if key == "nh3" and unit.endswith(("/l", "/升")):  # in water, it is ammonia nitrogen
            key = "nh3n"
        plain = Role.PARAMETER if key else Role.VALUE
        role = next((role for some, role in _ROLES_BY_QUALIFIER if qualifiers & some), plain)
        if key == "ph" and role is Role.DERIVED and qualifiers & words.EXTREME:
            role = Role.PARAMETER  # Each reading is judged, and these are two of them.
        is_mass = _MASS_UNITS.fullmatch(unit) and "m3" not in unit and "/l" not in unit
        if role is Role.PARAMETER and is_mass and self._vocabulary.pollutants.find(key):
            role = Role.DERIVED
        return Heading(text, role, key, unit, qualifiers)

    def key(self, name: str) -> str:
        keys = (find(name) for find in self._finders)
        return next(filter(None, keys), "") if name else ""
