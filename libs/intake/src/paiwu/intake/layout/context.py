"""What a reader of a section needs besides its cells."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath

import numpy as np

from paiwu.api.accounting.v1 import files_pb2
from paiwu.common.errors import BadValueError, quoted
from paiwu.common.periods import parse_day
from paiwu.intake import bounds
from paiwu.intake.cells.text import narrow
from paiwu.intake.cells.times import ORDERS, Calendar, date_order
from paiwu.intake.layout import titles
from paiwu.intake.layout.headings import Heading, Interpreter
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.model import Integers, Origin
from paiwu.intake.receipt import Receipt
from paiwu.intake.standard_units import Conversion, conversion
from paiwu.rulebooks.vocabulary import Vocabulary

_ORDERS = {
    files_pb2.DATE_ORDER_DAY_FIRST: "dmy",
    files_pb2.DATE_ORDER_MONTH_FIRST: "mdy",
    files_pb2.DATE_ORDER_YEAR_FIRST: "ymd",
}


@dataclass(frozen=True)
class Context:
    section: Section
    interpreter: Interpreter
    vocabulary: Vocabulary
    options: files_pb2.ReadOptions

    @property
    def receipt(self) -> Receipt:
        return self.section.receipt

    @cached_property
    def dating(self) -> titles.Dating:
        """The date of rows that have none: from the titles, sheet, options or file's name."""
        told = [parse_day(self.options.day).isoformat()] if self.options.day else []
        file_name = PurePath(self.receipt.file_name).stem
        sources = [self.section.titles, [self.section.grid.sheet], told, [file_name]]
        found = [titles.dating(lines) for lines in sources]
        return max(found, key=lambda one: (bool(one.day), bool(one.month), bool(one.year)))

    def calendar(self, texts: list[str]) -> Calendar:
        """For reading the dates in `texts`."""
        order = _ORDERS.get(self.options.date_order, "")
        if not order and (order := date_order(texts, self.dating.year)):
            self.receipt.note("DATE_ORDER_ASSUMED", f"日期按 {ORDERS[order]} 读取")
        return Calendar(self.dating.year, self.dating.month, order, self.dating.runs_into_next_year)

    def standard(self, heading: Heading, minutes: int = 0) -> tuple[str, Conversion]:
        """The unit in which a parameter is written, and the way from it to the standard one."""
        written = heading.unit or self._stated_unit(heading.parameter)
        try:
            found = conversion(self.vocabulary, heading.parameter, written, minutes=minutes)
        except BadValueError as error:
            name = quoted(heading.text)
            raise BadValueError(error.reason, f"{name}{error.description}") from None
        if not heading.unit and found.unit:
            description = f"{quoted(heading.text)}没有写单位，按 {written or found.unit} 读取"
            self.receipt.note("UNIT_ASSUMED", description)
        return written, found

    def _stated_unit(self, parameter: str) -> str:
        """The unit above the table, if just one of those there fits the parameter."""
        fitting = set()
        for unit in titles.stated_units(self.section.titles):
            with suppress(BadValueError):
                conversion(self.vocabulary, parameter, unit)
                fitting.add(unit)
        return fitting.pop() if len(fitting) == 1 else ""

    def origins(self) -> tuple[list[Origin], Integers]:
        """The points that the rows name, and each row's index among them."""
        points: list[tuple[str, ...]] = [(self.section.point,)]
        codes = np.zeros(len(self.section.rows), np.int64)
        for heading in filter(None, map(self.section.first, (Role.POINT, Role.POINT_NAME))):
            texts, own = self.section.take_filled(heading).distinct()
            pairs, codes = np.unique(codes * len(texts) + own, return_inverse=True)
            bounds.check(len(pairs), bounds.POINTS, "监测点", "个")
            names = [narrow(text) for text in texts]
            points = [(*points[n // len(names)], names[n % len(names)]) for n in pairs.tolist()]
        points = [tuple(filter(None, point)) for point in points]
        index = {point: n for n, point in enumerate(sorted(set(points)))}
        stated = titles.stated_point(self.section.titles)
        origins = [
            Origin(self.section.grid.sheet, self.receipt.sheet, point, stated) for point in index
        ]
        return origins, np.array([index[point] for point in points], np.int64)[codes]
