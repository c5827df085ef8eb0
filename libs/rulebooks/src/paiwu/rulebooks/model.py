"""What every part of a rulebook is made of: frozen models, citations and checked references."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationInfo

from paiwu.api.common.v1 import common_pb2
from paiwu.common.figures import Figure, unknown
from paiwu.common.numbers import parse_decimal

Medium = Literal["air", "water", "solid"]
MEDIA: dict[Medium, common_pb2.Medium.ValueType] = {
    "air": common_pb2.MEDIUM_AIR,
    "water": common_pb2.MEDIUM_WATER,
    "solid": common_pb2.MEDIUM_SOLID,
}
MEDIUM_KEYS = {number: key for key, number in MEDIA.items()}
# From the most often to the least.
Frequency = Literal[
    "automatic", "per_shift", "daily", "on_discharge", "weekly", "monthly", "quarterly",
    "half_yearly", "yearly",
]  # fmt: skip
_EVIDENCE = {
    "seen": common_pb2.EVIDENCE_SEEN,
    "seen-secondary": common_pb2.EVIDENCE_SEEN_SECONDARY,
    "recalled": common_pb2.EVIDENCE_RECALLED,
}
_NAMES_ITS_DOCUMENT = re.compile(r"[A-Z]{2}[\d/ ]|《|解释")
T = TypeVar("T")


@dataclass
class Mentions:
    """What one book refers to, noted while it is read, to be checked against the other books."""

    book_id: str
    references: set[tuple[str, str]] = field(default_factory=set)
    tests: list[tuple[str, Any]] = field(default_factory=list)


def mentions(info: ValidationInfo) -> Mentions:
    assert isinstance(info.context, Mentions)
    return info.context


def refers_to(glossary: str) -> AfterValidator:
    def noted(key: str, info: ValidationInfo) -> str:
        mentions(info).references.add((glossary, key))
        return key

    return AfterValidator(noted)


def _in_full(clause: str, info: ValidationInfo) -> str:
    own = clause and not _NAMES_ITS_DOCUMENT.match(clause)
    return f"{mentions(info).book_id} {clause}" if own else clause


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Clause = Annotated[str, AfterValidator(_in_full)]
Many = Annotated[tuple[T, ...], BeforeValidator(_listed)]  # one value, or a list of them
Number = Annotated[Decimal, BeforeValidator(lambda text: parse_decimal(str(text)))]
# `none`: the text sets no figure here. `missing`: it does, and we do not have it.
Cell = Number | Literal["none", "missing"]
PollutantKey = Annotated[str, refers_to("pollutants")]
TechnologyKey = Annotated[str, refers_to("technologies")]
EventKey = Annotated[str, refers_to("events")]
ItemKey = Annotated[str, refers_to("items")]
ParameterKey = Annotated[str, refers_to("parameters")]
UnitKey = Annotated[str, refers_to("units")]
TableKey = Annotated[str, refers_to("tables")]
StandardKey = Annotated[str, refers_to("standards")]


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Cited(Model):
    clause: Clause
    evidence: Literal["seen", "seen-secondary", "recalled"] = "seen"
    note: str = ""  # a caveat that travels with every figure taken from here

    @property
    def caveats(self) -> tuple[str, ...]:
        return self.figure("", Decimal(0)).all_caveats()

    def figure(self, title: str, value: Decimal | Literal["missing"], unit: str = "") -> Figure:
        if value == "missing":
            lack = f"{self.clause} 的{title}：规则库未收录，请对照原文申报"
            return unknown(title, unit, lack, clause=self.clause).with_caveats(self.note)
        figure = Figure(title, value, unit, self.clause, _EVIDENCE[self.evidence])
        return figure.with_caveats(self.note)
