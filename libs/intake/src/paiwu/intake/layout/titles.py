"""The particulars that are written around a table: its date, its outlet, the area of its duct."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date

from paiwu.common.periods import YEARS
from paiwu.intake.cells.text import folded, lowered, narrow, simplified
from paiwu.intake.cells.times import with_months_in_digits, with_named_months_in_digits
from paiwu.intake.layout.facts import INLET_WORDS
from paiwu.intake.layout.fields import with_colons
from paiwu.intake.layout.words import OUTLET_CODE

_LONGEST_LINE = 600
_DATE = re.compile(
    r"(?<![\da-z])(?:(\d{4})\s*[-/._年]|(\d\d)\s*年(?=\s*\d\d?\s*月))\s*(\d\d?)(?!\d)"
    r"(?:\s*[-/._月]\s*(\d\d?)(?![\d:#]|号[炉机线排]|\s*月))?"
    r"|(?<![\da-z])(\d{4})()(\d\d)(\d\d)?(?![\da-z])"
)
_YEAR = re.compile(r"(?<!\d)(\d{4})\s*年|^(\d{4})$|(?<=[_ ])(\d{4})$|^(2\d) ?年")
_WITHOUT_A_YEAR = re.compile(
    r"(?<![\d年])(\d\d?)\s*月(?:\s*(\d\d?)\s*[日号])?|(?<![\d月])()(\d\d?)(?:日|号$)"
    r"|^(\d\d?)[-.](\d\d?)$|^([01]\d)([0-3]\d)$"
)
_DAYS_WITHOUT_A_YEAR = re.compile(r"(\d\d?)月(\d\d?)日? ?[-~—至到]+ ?(\d\d?)月(\d\d?)日")
_MONTH_THEN_STAMP = re.compile(r"(?<![\d年])(\d\d?)月(?:(\d\d?)[日号])?\D+\d{8}")
_PAGE_MARK = re.compile(r"(?:\(?(?:续上?[表页]?|接上[表页])\)?[\d-]*|[第共]\d+页|[,/])+")
_NUMBERED = re.compile(r"\(?(?:[一二三四五六七八九十]|\d\d?)[、.)](?!\d)|表\d")
_PARTICULAR = re.compile(
    rf"(?:{_DATE.pattern})\s*[日号]?(?:月份?)?|\d{{4}}\s*年度?|\d\d?\s*(?:月份?|日)|\d\d?:\d\d(?::\d\d)?"
    rf"|\d\d?时(?:\d\d?分)?|第?[一二三四\d]季度|[上下]半年|{OUTLET_CODE.pattern}"
)
_OF_THE_PAPERWORK = re.compile(
    r"(?:(?:报告|打印|制表|导出|填报|填表|上报|生成|审核|签发|分析|收样|接样|送样|完成|委托|编制|批准"
    r"|下载|报出)(?:日期|时间)"
    r"|generated|exported|printed)\W*(?:(?:on|at)\W*)?(?:[\d年月日/.-]+ ?[~至到-] ?)?$"
)
_OF_THE_WORKS = re.compile(
    r"(?:(?:校[准验]|标定|检定|验收|投[运产]|建成|启用|安装|维[护修]|更换|巡检|联网|发证|出厂"
    r"|(?:[上下]次|最近|比对)\w{0,4})(?:日期|时间|年月)|有效期[至限]?)\W*\d[\d年月日/.~至-]*"
    r"|(?:编[号码]|单号|文号|电话):\s*[a-z\d-]+"
)
_OF_THE_ANALYSIS = re.compile("检测(?:日期|时间)")
_SAMPLING_CLOCK = re.compile(
    r"[采取]样(?:日期|时间)\W+(?:[\d年月日/.-]+\s*?)??(?<!\d)(\d\d?)[:时]([0-5]\d)"
)
_OF_THE_MONITORING = re.compile(r"(?:监测|采样|取样|数据)(?:日期|时间|月份|时段)\W+\d")
_OF_THE_DATA = re.compile(r"(?:监测|采样|取样|数据|统计|查询)(?:日期|时间|月份|时段)\s*[:\t]")
_POINT = r"(?:排放源|排[放污]?口|排气筒|[监检]测点|监控点|采样地?点|点位|站点|生产线|生产单元|对象)"
_POINT_ID = re.compile(rf"{_POINT}(?:编号|编码)\s*[:\t][\s:]*([\w#-]+)(?![\w:])")
_POINT_NAME = re.compile(rf"{_POINT}(?:名称)?\s*[:\t][\s:]*([^\s:,;]+)(?![^\s,;])")
_A_LINE = re.compile(r"生产线(?:名称)?\s*[:\t]")
_CODED_POINT = re.compile(rf"{OUTLET_CODE.pattern}(?:\S{{0,8}}?(?:{INLET_WORDS}))?", re.IGNORECASE)
_DUCT_AREA = re.compile(
    r"(?:烟道面|烟囱面|[截断]面面?)积\s*(?:\(m2\))?[\s:为=]*(\d{1,4}(?:\.\d+)?)"
    r"(?![\d.]|\s*(?:cm|平方厘米))"
)


@dataclass(frozen=True)
class Dating:
    """As much of a date as a text gives. Of a range, its start."""

    year: int | None = None
    month: int | None = None
    day: int | None = None
    last: date | None = None  # of a range; the first of its month if it names no day

    @property
    def first(self) -> date | None:
        with suppress(ValueError):
            return date(self.year or 0, self.month or 0, self.day or 0)
        return None

    def completed_by(self, farther: "Dating") -> "Dating":
        """A date of another month, such as the day of an export, gives no day."""
        year, month = self.year or farther.year, self.month or farther.month
        if farther.year not in (None, year):
            return replace(self, year=year)
        if farther.month not in (None, month) or self.day:
            return replace(self, year=year, month=month)
        return Dating(year, month, farther.day, self.last or farther.last)

    def with_number(self, sheet: str) -> "Dating":
        """A sheet named 8 is the eighth day of the stated month, or month of the stated year."""
        if not (re.fullmatch(r"\d\d?", name := narrow(sheet)) and self.year) or self.day:
            return self
        return replace(self, day=int(name)) if self.month else replace(self, month=int(name))


def dating(lines: Sequence[str]) -> Dating:
    """The date nearest the end of `lines`, other than the day on which the table was printed."""
    texts = [_OF_THE_WORKS.sub("", _in_figures(line[:_LONGEST_LINE])) for line in reversed(lines)]
    if any(map(_OF_THE_MONITORING.search, texts)):
        texts = [text.replace("查询时间", "导出时间") for text in texts]
    if any(map(dates_the_sampling, texts)):
        texts = [_OF_THE_ANALYSIS.sub("分析日期", text) for text in texts]
    whole = [one for text in texts if (one := _dating_of(text))]
    if whole:
        labelled = filter(None, map(_dating_of, filter(_OF_THE_DATA.search, texts)))
        return max([*labelled, *whole], key=lambda one: one.day is not None)
    written = [(found, text[: found.start()]) for text in texts for found in _YEAR.finditer(text)]
    written.sort(key=lambda pair: bool(_OF_THE_PAPERWORK.search(pair[1])))
    years = (int(found[found.lastindex or 0]) for found, _ in written)
    years = (year + 2000 * (year < 100) for year in years)
    year = next((year for year in years if year in YEARS), None)
    parts = next(filter(None, map(_WITHOUT_A_YEAR.search, texts)), None)
    month, day, *_ = [*(p for p in parts.groups() if p is not None), ""] if parts else ("", "")
    return Dating(year, int(month) if month else None, int(day) if day else None)


def _in_figures(line: str) -> str:
    return with_named_months_in_digits(with_months_in_digits(lowered(line)))


def _dating_of(text: str) -> Dating | None:
    dates = []
    for found in _DATE.finditer(text):
        year, month, *day = (int(part) for part in found.groups() if part)
        year += 2000 * (year < 100)
        if year in YEARS and not _OF_THE_PAPERWORK.search(text[: found.start()]):
            with suppress(ValueError):
                dates.append((date(year, month, day[0] if day else 1), bool(day)))
    if not dates:
        return None
    if len(dates) == 1 and (stamped := _before_a_stamp(dates[0][0], text)):
        return stamped
    if len(dates) == 1 and not dates[0][1]:
        dates = _days_around(dates[0][0], text) or dates
    (first, has_day), (last, _) = dates[0], dates[-1]
    return Dating(
        first.year, first.month, first.day if has_day else None, last if last > first else None
    )


def _before_a_stamp(exported: date, text: str) -> Dating | None:
    """In "3月月报_20250401", the day of the export gives only the year."""
    if not (found := _MONTH_THEN_STAMP.search(text)) or not 1 <= int(found[1]) <= 12:
        return None
    month, day = int(found[1]), int(found[2]) if found[2] else None
    if month == exported.month and not day:
        return None
    return Dating(exported.year - (month > exported.month), month, day)


def _days_around(month: date, text: str) -> list[tuple[date, bool]]:
    """The ends of the range in "2025年3月月报(2月26日-3月25日)"."""
    if found := _DAYS_WITHOUT_A_YEAR.search(text):
        first, first_day, last, last_day = map(int, found.groups())
        last_year = month.year + (first > last and month.month == first)
        with suppress(ValueError):
            start = date(last_year - (first > last), first, first_day)
            return [(start, True), (date(last_year, last, last_day), True)]
    return []


def is_a_page_mark(line: str) -> bool:
    return bool(_PAGE_MARK.fullmatch(folded(line)))


def under_shared_titles(own: list[str], earlier: list[str]) -> list[str]:
    """What stands over "一、实测浓度", or over one day's line, also stands over the next such."""

    def shape(line: str) -> str:
        return "1." if _NUMBERED.match(folded(line)) else re.sub(r"\d+", "1", folded(line))

    shared, last = earlier[: -len(own)], earlier[-len(own) :]
    return [*shared, *own] if list(map(shape, last)) == list(map(shape, own)) else own


def dates_the_data(footnote: str) -> bool:
    """Below a table, any other date is that of a signature or of something that happened."""
    return bool(_OF_THE_DATA.search(lowered(footnote)))


def dates_the_sampling(line: str) -> bool:
    return bool(re.search(r"[采取]样(?:日期|时间)\W+\d", lowered(line)))


def sampling_clock(lines: Sequence[str]) -> int | None:
    """The second of the day in "采样时间：2025-03-08 10:00"."""
    clocks = [found for line in lines for found in _SAMPLING_CLOCK.findall(lowered(line))]
    hour, minute = map(int, clocks[-1]) if clocks else (24, 0)
    return hour * 3600 + minute * 60 if hour < 24 else None


def labels_a_point(footnote: str) -> bool:
    return any(label.search(simplified(narrow(footnote))) for label in (_POINT_ID, _POINT_NAME))


def is_specific(sentence: str) -> bool:
    """Whether it names a time or an outlet."""
    return bool(_PARTICULAR.search(with_months_in_digits(sentence)))


def without_particulars(clause: str) -> str:
    rest = _PARTICULAR.sub(" ", _in_figures(clause))
    return re.sub(r"(?<= )[至到](?= )|^[\d一二三四五六七八九十]{1,2}$", "", rest)


def stated_point(lines: Sequence[str]) -> tuple[str, ...]:
    text = _joined(lines)
    labelled = [name for label in (_POINT_ID, _POINT_NAME) for name in label.findall(text)[-1:]]
    # Without a label, a code counts if its line has no other: "某公司DA002废气小时数据".
    coded = [codes for line in text.split("\n") if (codes := _CODED_POINT.findall(line))]
    code = coded[-1] if coded and len(coded[-1]) == 1 else []
    if OUTLET_CODE.search(" ".join(labelled)):
        return tuple(labelled)
    return tuple(code if code and _A_LINE.search(text) and len(labelled) == 1 else labelled + code)


def duct_area(lines: Sequence[str]) -> float | None:
    areas = _DUCT_AREA.findall(_joined(lines))
    return float(areas[0]) if areas else None


def _joined(lines: Sequence[str]) -> str:
    """Simplified cell by cell, since a long text is left as it is."""
    spelt = (with_colons("\t".join(map(simplified, narrow(line).split("\t")))) for line in lines)
    # A value ends with its cell, and is no label of the next.
    return re.sub(r"(:[^\t\n]*)\t", r"\1;", "\n".join(spelt))
