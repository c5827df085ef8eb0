"""Which edition of each standard binds a plant on a given day."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from paiwu.common.identity import region_prefix
from paiwu.rulebooks.facts import Facts
from paiwu.rulebooks.site import Site
from paiwu.rulebooks.specification import LimitGroup
from paiwu.rulebooks.standard import Standard


@dataclass(frozen=True)
class Law:
    site: Site
    day: date
    early: Collection[str]  # editions that bind the plant before their own dates

    def edition(self, family: str, facts: Facts) -> Standard | None:
        editions = self.site.library.editions(family)
        binding = [e for e in editions if e.id in self.early or _start(e, facts) <= self.day]
        return binding[-1] if binding else None

    def in_force(self, group: LimitGroup, facts: Facts) -> LimitGroup:
        """`group`, or all that its successor limits once that binds."""
        version = self.site.library.versions.get(group.replaced_by or "")
        if version and isinstance(successor := version.book, Standard):
            binding = self.edition(successor.family, facts)
            if binding and binding.new_from >= successor.new_from:
                return LimitGroup.model_construct(standards=(successor.family,))
        return group

    def local_standards(self, medium: str, facts: Facts) -> list[Standard]:
        region = self.site.plant.region_code
        families = {
            book.family: None
            for book in self.site.library.books(Standard)
            if book.region
            and book.medium == medium
            and region.startswith(region_prefix(book.region))
        }
        return [edition for family in families if (edition := self.edition(family, facts))]

    def pollutant_title(self, pollutant: str) -> str:
        return self.site.library.vocabulary.pollutants.title(pollutant)

    def unit_of(self, pollutant: str, kind: str, medium: str) -> str:
        units = self.site.library.vocabulary.pollutants[pollutant].units
        return "kg/h" if kind == "rate" else units.get("water" if medium == "water" else "air", "")


def _start(edition: Standard, facts: Facts) -> date:
    approved = facts.get("approved")
    new = isinstance(approved, date) and approved >= edition.new_from
    return edition.new_from if new else edition.existing_from
