"""Which point each row of a table belongs to, as far as the file itself tells."""

import re

import numpy as np

from paiwu.intake import bounds
from paiwu.intake.cells.text import folded, lowered, narrow
from paiwu.intake.layout import facts
from paiwu.intake.layout.codes import paired
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import POINT_ROLES, Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.model import Integers, Origin

_DEVICES = ("mn", "mn号", "设备编号")
_AT_AN_OUTLET = re.compile(f"{facts.OUTLET_WORDS}|排[放污]?口")


def origins_of(context: Context) -> tuple[list[Origin], Integers]:
    """The points that the rows name, and each row's index among them."""
    points: list[tuple[str, ...]] = [(context.section.point,)]
    codes = np.zeros(len(context.section.rows), np.int64)
    for heading in _point_columns(context.section):
        texts, own = context.section.take_labels(heading)
        pairs, codes = paired(codes, own, len(texts))
        bounds.check(len(pairs), bounds.POINTS, "监测点", "个")
        names = [narrow(text) for text in texts]
        points = [(*points[earlier], names[own]) for earlier, own in pairs]
    points = [tuple(filter(None, point)) for point in points]
    index = {point: n for n, point in enumerate(sorted(set(points)))}
    origins = [_origin(context, point) for point in index]
    return origins, np.array([index[point] for point in points], np.int64)[codes]


def _point_columns(section: Section) -> list[Heading]:
    """The first of codes and the first of names; and a further one that says 进口 or 出口."""
    firsts = list(filter(None, map(section.first, POINT_ROLES)))
    codes = [heading for heading in section.having(Role.POINT) if heading.name not in _DEVICES]
    if codes and codes[0] not in firsts:  # One logger may serve several outlets.
        firsts.insert(0, codes[0])
    others = (h for h in section.having(*POINT_ROLES) if h not in firsts)
    return firsts + [
        column
        for column in others
        if any(facts.is_an_inlet(lowered(text)) for text in section.distinct(column)[0])
    ]


def _origin(context: Context, point: tuple[str, ...]) -> Origin:
    section, names = context.section, [lowered(name) for name in point]
    sided = () if context.interpreter.ledger else point
    inlet = next((own for own in sided if facts.is_an_inlet(lowered(own))), "")
    if not inlet and (section.inlet_is_near or not any(map(_AT_AN_OUTLET.search, names))):
        inlet = section.inlet
    # 出口 alone names no point.
    point = tuple(name for name in point if not facts.ONLY_A_SIDE.fullmatch(folded(name)))
    stated, captions = context.surroundings.point, (*section.bands, *section.titles)
    return Origin(section.grid.sheet, context.receipt.sheet, point, stated, inlet, captions)
