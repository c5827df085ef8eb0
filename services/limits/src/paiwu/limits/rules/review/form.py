"""The fields that the application form asks for, though no limit depends on them."""

from collections.abc import Iterator

from google.protobuf.message import Message

from paiwu.common.errors import Problems
from paiwu.limits.rules.monitoring import POINTS
from paiwu.limits.rules.review.paths import stream_path, unit_path
from paiwu.rulebooks.conditions import matching
from paiwu.rulebooks.facts import Facts
from paiwu.rulebooks.model import MEDIUM_KEYS
from paiwu.rulebooks.plant_facts import with_parameters
from paiwu.rulebooks.site import Site
from paiwu.rulebooks.specification import Specification


def check_required(site: Site, problems: Problems) -> None:
    asked = set()
    for level, book, message, facts, path in _parts(site):
        for match in matching([rule for rule in book.required if rule.of == level], facts):
            for name, title in match.rule.fields.items() if not match.missing else ():
                if not _is_given(message, name, facts) and (path, name) not in asked:
                    asked.add((path, name))
                    field = f"{path}.{'parameters.' if name in facts.parameters else ''}{name}"
                    problems.warn(
                        "REQUIRED_BY_FORM", field, f"申请表须填写{title}", match.rule.clause
                    )


def _parts(site: Site) -> Iterator[tuple[str, Specification, Message, Facts, str]]:
    for unit in site.units:
        yield "plant", unit.host, site.plant, unit.facts, "plant"
        yield "unit", unit.host, unit.message, unit.facts, unit_path(site, unit)
    for stream in site.streams:
        yield "source", stream.unit.host, stream.message, stream.facts, stream_path(site, stream)
    for n, outlet in enumerate(site.plant.outlets):
        point = {"point": POINTS[outlet.kind], "medium": MEDIUM_KEYS[outlet.medium]}
        alone = [(site.specification, with_parameters(site.facts.plus(point), outlet.parameters))]
        for book, facts in [(s.unit.host, s.facts) for s in site.streams_to(outlet.code)] or alone:
            yield "outlet", book, outlet, facts, f"plant.outlets[{n}]"


def _is_given(message: Message, name: str, facts: Facts) -> bool:
    field, _, inner = name.partition(".")
    given = {known.name: value for known, value in message.ListFields()}
    if field not in given:
        return name in facts
    parts = [given[field]] if isinstance(given[field], Message) else given[field]
    return not inner or all(_is_given(part, inner, facts) for part in parts)
