"""Outlets that are named where no outlet is expected: in a remark, a bracket or a footnote."""

from dataclasses import replace

from paiwu.intake.cells.text import lowered, narrow
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import Source
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.labels import examined, is_of_a_sample
from paiwu.intake.layout.roles import POINT_ROLES, Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.titles import stated_point
from paiwu.intake.layout.words import OUTLET_CODE
from paiwu.intake.receipt import listed

_WORDED = (Role.UNKNOWN, Role.LABEL, Role.REMARK)


def with_a_column_of_points(section: Section) -> list[Heading]:
    """For want of another, one that holds an outlet's code in every row, under any heading."""
    if not _names_no_point(section):
        return section.headings
    for column in section.having(*_WORDED):
        if column.mapped or is_of_a_sample(column):  # YS001 may be a sample's number.
            continue
        texts = section.distinct(column)[0]
        if all(OUTLET_CODE.fullmatch(narrow(text)) for text in texts):
            return [replace(h, role=Role.POINT) if h is column else h for h in section.headings]
    return section.headings


def tell_other_points(context: Context) -> None:
    """All rows go to one outlet, though the table speaks of another."""
    section, around = context.section, context.surroundings
    if context.interpreter.ledger or not _names_no_point(section) or stated_point(section.bands):
        return
    names = (*around.point, context.options.outlet)
    own = _codes(" ".join([*names, *around.lines[Source.SHEET], *around.lines[Source.FILE]]))
    texts = [statement.text for statement in around.statements if statement.is_understood]
    for column in section.having(*_WORDED):
        cells = section.distinct(column)[0]
        texts += cells[: examined(cells)]
    if others := [text.replace("\t", " ") for text in texts if _codes(text) - own]:
        description = (
            f"{listed(others)}提到的排放口未用于读取；若有数据属于它，请加上“排放口编号”列"
        )
        section.receipt.warn("TEXT_NOT_UNDERSTOOD", description)


def _names_no_point(section: Section) -> bool:
    return not (section.point or section.having(*POINT_ROLES))


def _codes(text: str) -> set[str]:
    return set(OUTLET_CODE.findall(lowered(text)))
