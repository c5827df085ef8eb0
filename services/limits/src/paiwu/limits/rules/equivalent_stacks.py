"""Stacks so close together that they count as one for a rate limit (GB 16297 annex A)."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from paiwu.api.limits.v1.terms_pb2 import Limit
from paiwu.common.figures import calculate
from paiwu.common.numbers import rounded
from paiwu.common.units import Measure
from paiwu.limits.rules.bounds import limit_message
from paiwu.limits.rules.concentrations import standards_of
from paiwu.limits.rules.law import Law
from paiwu.limits.rules.outlets import OutletLimits
from paiwu.limits.rules.standards import AppliedStandard
from paiwu.rulebooks.site import Stream

_METRES_PER_DEGREE = 111_195


@dataclass(frozen=True)
class _Stack:
    members: tuple[Stream, ...]
    height: float  # m
    east: float  # degrees
    north: float
    rate: float  # kg/h

    def is_near(self, other: "_Stack") -> bool:
        eastward = (self.east - other.east) * math.cos(math.radians(self.north))
        distance = math.hypot(eastward, self.north - other.north) * _METRES_PER_DEGREE
        return distance < self.height + other.height

    def merged(self, other: "_Stack") -> "_Stack":
        # The annex places it by actual rates; a permit has only the permitted ones.
        pull = other.rate / (self.rate + other.rate)
        return _Stack(
            self.members + other.members,
            math.sqrt((self.height**2 + other.height**2) / 2),
            self.east + (other.east - self.east) * pull,
            self.north + (other.north - self.north) * pull,
            self.rate + other.rate,
        )


def equivalent_limits(outlets: Iterable[OutletLimits], law: Law) -> Iterator[Limit]:
    stacks: dict[tuple[str, str], dict[str, _Stack]] = defaultdict(dict)
    for limits in outlets:
        for stream in limits.streams:
            for standard, pollutant, stack in _stacks(limits, stream, law):
                stacks[standard, pollutant][limits.outlet.code] = stack
    for (standard, pollutant), alike in stacks.items():
        for stack in _merge(list(alike.values())):
            if len(stack.members) > 1:
                yield _limit(stack, standard, pollutant, law)


def _stacks(limits: OutletLimits, stream: Stream, law: Law) -> Iterator[tuple[str, str, _Stack]]:
    place, height = limits.outlet.location, stream.facts.figure("height", "m").value
    if not (place.longitude and height):
        return
    for standard in (book for book in standards_of(stream, law) if book.equivalent_stacks):
        for key, bound in AppliedStandard(standard, stream.facts, law).limits().items():
            if key[1] == "rate" and key in limits.bounds and bound.figure.value:
                east, north = float(place.longitude), float(place.latitude)
                stack = _Stack((stream,), float(height), east, north, float(bound.figure.value))
                yield standard.family, key[0], stack


def _merge(stacks: list[_Stack]) -> list[_Stack]:
    merged: list[_Stack] = []
    for stack in stacks:
        near = next((n for n, other in enumerate(merged) if other.is_near(stack)), None)
        if near is None:
            merged.append(stack)
        else:
            merged[near] = merged[near].merged(stack)
    return merged


def _limit(stack: _Stack, family: str, pollutant: str, law: Law) -> Limit:
    first, codes = stack.members[0], [stream.message.outlet for stream in stack.members]
    height = Decimal(rounded(stack.height, 10))
    facts = first.facts.plus({"height": Measure(height, "m")})
    standard = law.edition(family, facts)
    assert standard and standard.equivalent_stacks
    listed = AppliedStandard(standard, facts, law).limits([pollutant])[pollutant, "rate"].figure
    heights = [
        s.facts.figure("height", "m").titled(f"{s.message.outlet} 的高度") for s in stack.members
    ]
    figure = calculate(
        f"等效排气筒的{listed.title}", listed.unit, standard.equivalent_stacks.clause,
        "间距小于高度之和的排气筒依次合并，按等效高度 h = √((h₁² + h₂²) ÷ 2) 取限值",
        [listed, *heights], lambda value, *_: value,
    )  # fmt: skip
    judging = first.unit.provisions.air.judging_concentration
    limit = limit_message("+".join(codes), pollutant, "rate", figure, judging)
    limit.members.extend(codes)
    return limit
