"""Check ReadOptions once, so that the readers can trust them."""

from paiwu.api.accounting.v1.files_pb2 import ReadOptions
from paiwu.common.errors import BadValueError, quoted
from paiwu.common.numbers import parse_decimal
from paiwu.common.periods import parse_day
from paiwu.common.texts import check_line, check_prose
from paiwu.intake.cells.marks import MAPPED_STATES
from paiwu.intake.layout.roles import MAPPED_ROLES
from paiwu.intake.model import INTERVALS
from paiwu.rulebooks.vocabulary import Vocabulary

_RANGES = {"duct_area": (0.001, 1000, "m²"), "atmospheric_pressure": (50_000, 110_000, "Pa")}


def check_options(options: ReadOptions, vocabulary: Vocabulary) -> None:
    if options.day:
        parse_day(options.day)
    if options.interval_minutes not in INTERVALS:
        allowed = "、".join(map(str, INTERVALS))
        raise BadValueError("BAD_OPTION", f"读取设置 interval_minutes 应为 {allowed} 之一")
    for mapping in options.columns:  # They may be remembered. A heading may have several lines.
        check_prose(mapping.heading)
        check_line(mapping.unit)
    glossaries = (vocabulary.pollutants, vocabulary.gauges, vocabulary.items)
    meanings = {mapping.parameter for mapping in options.columns if mapping.parameter}
    for meaning in meanings.difference(MAPPED_ROLES, MAPPED_STATES):
        if not any(glossary.find(meaning) for glossary in glossaries):
            raise BadValueError(
                "BAD_OPTION",
                f"列映射中的{quoted(meaning)}不是监测因子、台账项目、列的用途或数据状态",
            )
    for name, (least, most, unit) in _RANGES.items():
        text = getattr(options, name)
        if text and not least <= parse_decimal(text) <= most:
            raise BadValueError("BAD_OPTION", f"读取设置 {name} 应在 {least} 至 {most} {unit} 之间")
