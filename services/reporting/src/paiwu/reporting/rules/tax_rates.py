"""The province's rates, as the taxpayer gives them."""

from dataclasses import dataclass
from decimal import Decimal

from paiwu.api.reporting.v1.tax_pb2 import TaxRates
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.figures import Figure, declared, unknown
from paiwu.common.numbers import parse_decimal
from paiwu.reporting.rules.books import tax_law
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.writing import check_text
from paiwu.rulebooks.model import MEDIUM_KEYS
from paiwu.rulebooks.tax import Schedule

_MOST_POLLUTANTS = 200


@dataclass(frozen=True)
class Rates:
    given: TaxRates
    yuan: dict[tuple[str, str], Decimal]  # by medium and pollutant; no pollutant for the usual rate

    def of(self, medium: str, pollutant: str) -> Figure:
        value = self.yuan.get((medium, pollutant), self.yuan.get((medium, "")))
        if value is None:
            return unknown("适用税额", "元", "所在省份的适用税额")
        return declared("适用税额", value, "元", self.given.reference)

    def count(self, schedule: Schedule) -> int:
        return int(getattr(self.given, _count_field(schedule))) or schedule.taxed_count


def read_rates(given: TaxRates, dossier: Dossier, field: str) -> Rates:
    problems, yuan, law = Problems(), {}, tax_law()
    for medium in ("air", "water"):
        with problems.at(f"{field}.{medium}_yuan"):
            if written := getattr(given, f"{medium}_yuan"):
                yuan[medium, ""] = _rate(written, medium)
    if len(given.pollutants) > _MOST_POLLUTANTS:
        problems.add("TOO_LONG", f"{field}.pollutants", f"最多 {_MOST_POLLUTANTS} 项")
    for position, own in enumerate(given.pollutants[:_MOST_POLLUTANTS]):
        with problems.at(f"{field}.pollutants[{position}]"):
            key = dossier.library.vocabulary.pollutants.resolve(own.pollutant)
            media = dossier.library.vocabulary.pollutants[key].units.keys() - {"solid"}
            if own.medium:
                media &= {MEDIUM_KEYS.get(own.medium)}
            if len(media) != 1:
                raise BadValueError("BAD_MEDIUM", "请填写该污染物所属的介质：废气或废水")
            yuan[min(media), key] = _rate(own.yuan, min(media))
    for schedule in (law.air, law.first_class, law.other_water):
        name = _count_field(schedule)
        if (count := getattr(given, name)) and count < schedule.taxed_count:
            description = f"省份只能增加项数，不能少于 {schedule.taxed_count}"
            problems.add("OUT_OF_RANGE", f"{field}.{name}", description, schedule.clause)
    _check_words(given, dossier, field, problems)
    problems.refuse_if_any()
    return Rates(given, yuan)


def _check_words(given: TaxRates, dossier: Dossier, field: str, problems: Problems) -> None:
    kinds = tax_law().particulates.kinds
    with problems.at(f"{field}.reference"):
        check_text(given.reference)
    for outlet, kind in sorted(given.particulate_items.items()):
        place = f"{field}.particulate_items[{outlet[:80]}]"
        if outlet not in dossier.outlets:
            problems.add("UNKNOWN_OUTLET", place, f"许可证中没有排放口{quoted(outlet)}")
        elif kind not in kinds:
            problems.add("UNKNOWN_NAME", place, f"没有税目{quoted(kind)}，可选：{'、'.join(kinds)}")


def _count_field(schedule: Schedule) -> str:
    law = tax_law()
    return {
        law.air.title: "air_item_count",
        law.first_class.title: "first_class_item_count",
        law.other_water.title: "other_water_item_count",
    }[schedule.title]


def _rate(written: str, medium: str) -> Decimal:
    allowed = tax_law().air_rate if medium == "air" else tax_law().water_rate
    value = parse_decimal(written)
    if not allowed.least <= value <= allowed.most:
        description = f"应在 {allowed.least} 至 {allowed.most} 元之间（{allowed.clause}）"
        raise BadValueError("OUT_OF_RANGE", description)
    return value
