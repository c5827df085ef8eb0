"""One file's headings: those of several rows, and those that a column mapping explains."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from paiwu.api.accounting.v1.files_pb2 import ColumnMapping
from paiwu.intake.cells import marks
from paiwu.intake.cells.text import folded
from paiwu.intake.layout import words
from paiwu.intake.layout.headings import IN_THE_FURNACE, MONTH, Heading, detector
from paiwu.intake.layout.roles import MAPPED_ROLES, Role
from paiwu.intake.layout.statements import StatementReader
from paiwu.rulebooks.vocabulary import Vocabulary


class Interpreter:
    """Reads headings, and the names in a long table's column of pollutants or items."""

    def __init__(
        self, vocabulary: Vocabulary, mappings: Sequence[ColumnMapping], *, ledger: bool = False
    ) -> None:
        self.ledger = ledger
        self._vocabulary = vocabulary
        self._detector = detector(vocabulary, ledger)
        self._mappings = {folded(mapping.heading): mapping for mapping in mappings}
        self.unmatched = {key: mapping.heading for key, mapping in self._mappings.items()}

    @property
    def statements(self) -> StatementReader:
        return self._detector.statements

    def heading(self, parts: Sequence[str], index: int) -> Heading:
        """`parts` are the column's texts in the rows of the header, from the top."""
        text = " ".join(parts)
        found = self._detector.heading(text)
        for start in range(1, len(parts) if IN_THE_FURNACE not in text else 0):
            lower = self._detector.heading(" ".join(parts[start:]))
            found = self._under(" ".join(parts[:start]), lower, found)
        mapping = self._mappings.get(f"#{index + 1}") or self._mappings.get(folded(text))
        text = found.text if found.role is Role.MONTH else text  # without its group
        return _placed(self._mapped(found, mapping) if mapping else found, text, index)

    def _under(self, group: str, lower: Heading, whole: Heading) -> Heading:
        """What a group such as 烟气参数 or 检测结果(mg/L) leaves of the heading under it."""
        if whole.role is not Role.UNKNOWN:
            is_shared = whole.unit and not lower.unit and lower.parameter == whole.parameter != ""
            return replace(whole, unit="", shared_unit=whole.unit) if is_shared else whole
        if not lower.parameter and lower.role in (Role.VALUE, Role.UNKNOWN):
            return whole
        above = self._detector.heading(group)
        if above.parameter in self._vocabulary.pollutants and lower.parameter:
            # Under 颗粒物, a 标干流量 is what it says, but not another concentration.
            return whole if lower.qualifiers & {"浓度"} else lower
        says_more = (
            lower.role in (Role.PARAMETER, Role.REPLICATE, Role.MONTH)
            and above.role is not Role.POLLUTANT
        )
        return replace(lower, asides=(*lower.asides, group)) if says_more else lower

    def named(self, text: str) -> Heading:
        """The parameter or item that a cell names."""
        found = self._detector.heading(text)
        if found.role is Role.POINT:  # As a heading, MN is the number of a device.
            found = self.as_parameter(found)
        mapping = self._mappings.get(folded(text)) if self._mappings else None
        return self._mapped(found, mapping) if mapping else found

    def as_parameter(self, heading: Heading) -> Heading:
        """The heading as the parameter of that name, if there is one."""
        key = self._detector.key(heading.text)
        return replace(heading, role=Role.PARAMETER, parameter=key) if key else heading

    def is_month(self, text: str) -> bool:
        """Quick for the rows of data that a search for a header passes over."""
        could_be = self._mappings or MONTH.fullmatch(folded(words.split_unit(text)[0]))
        return bool(could_be) and self.named(text).role is Role.MONTH

    def state(self, text: str, legend: Mapping[str, int]) -> int | None:
        """The state that a mark gives; None for one that is not known."""
        mapping = self._mappings.get(folded(text))
        if mapping and mapping.parameter in marks.MAPPED_STATES:
            self.unmatched.pop(folded(text), None)
            return marks.MAPPED_STATES[mapping.parameter]
        return legend.get(folded(text)) or marks.state_of(text)

    def _mapped(self, found: Heading, mapping: ColumnMapping) -> Heading:
        self.unmatched.pop(folded(mapping.heading), None)
        if mapping.ignore:
            return Heading(found.text, Role.IGNORED, mapped=True)
        found = replace(found, unit=folded(mapping.unit) or found.unit, mapped=True)
        found = replace(found, power=0) if mapping.unit else found
        if mapping.parameter in MAPPED_ROLES:
            found = replace(found, role=Role(mapping.parameter), parameter="")
        elif mapping.parameter:
            key = self._detector.key(mapping.parameter)
            role = Role.PARAMETER if key else Role.UNKNOWN
            found = replace(found, role=role, parameter=key, qualifiers=frozenset(), asides=())
        extra = words.CORRECTED if mapping.corrected else set()
        return replace(found, qualifiers=found.qualifiers | extra)


@lru_cache(maxsize=4096)
def _placed(heading: Heading, text: str, index: int) -> Heading:
    """Files repeat their headers, and a heading keeps what was worked out from it."""
    return replace(heading, text=text, index=index)
