"""Let what is written around a table reach its columns, before any value is read."""

from dataclasses import replace

from paiwu.common.errors import BadValueError, quoted
from paiwu.intake.layout import facts, titles, words
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import Source, Topic
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import FIGURE_ROLES, POINT_ROLES, Role
from paiwu.intake.layout.stray_points import with_a_column_of_points
from paiwu.intake.receipt import listed


def settle(context: Context) -> bool:
    """Returns whether the rows are to be read at all."""
    section = context.section
    if _is_left_out(context):
        return False
    if not context.interpreter.ledger:
        section.headings = with_a_column_of_points(section)
        section.headings = _dated_by_the_sampling(context)
        section.headings = _with_its_pollutant(context)
        section.headings = _without_inlets(context)
    section.headings = [
        context.qualified(h) if h.role is Role.PARAMETER else h for h in section.headings
    ]
    return True


def _is_left_out(context: Context) -> bool:
    surroundings, receipt, rows = context.surroundings, context.receipt, context.section.numbers
    if fact := surroundings.stating(Topic.SAMPLE, facts.CONTROL):
        description = f"按{quoted(fact.text, 60)}，这些行是空白、加标等质控样，不是排放数据，未读取"
        receipt.warn("CONTROL_SAMPLE_IGNORED", description, rows)
        return True
    if fact := surroundings.stating(Topic.SAMPLE, facts.DUPLICATE):
        description = f"{quoted(fact.text, 60)}的结果也作为监测结果读取；只用于质控的请删去"
        receipt.warn("DUPLICATE_SAMPLE_READ", description, rows)
    if fact := surroundings.stating(Topic.STATISTIC, facts.EXTREME):
        if fact.source is Source.ROW:
            receipt.note("ROWS_IGNORED", f"{listed([fact.text])}是算得的数，未读取", rows)
            return True
        description = f"按{quoted(fact.text, 60)}，表中是最大值或最小值；请提交各时段的均值"
        has_means = any(own.text == fact.text for own in surroundings.every(Topic.PERIOD))
        if not has_means and not any(
            h.qualifiers & words.MEAN or h.mapped for h in context.section.headings
        ):
            raise BadValueError("EXTREMES_ONLY", description)
    if (series := context.section.series) and context.interpreter.named(
        series
    ).role is Role.DERIVED:
        receipt.note("ROWS_IGNORED", f"{listed([series])}是算得的数，未读取", rows)
        return True
    return False


def _dated_by_the_sampling(context: Context) -> list[Heading]:
    """A title's 采样日期 outranks a column's 检测日期."""
    section = context.section
    if not any(map(titles.dates_the_sampling, [*section.bands, *section.titles])):
        return section.headings
    return [
        replace(h, role=Role.AMBIENT) if h.name == "检测日期" and not h.mapped else h
        for h in section.headings
    ]


def _with_its_pollutant(context: Context) -> list[Heading]:
    """A table of one pollutant may name it only in its title, or its sheet's or file's name."""
    section = context.section
    if section.is_long or not section.having(Role.VALUE, Role.REPLICATE):
        return section.headings
    stated = context.surroundings.every(Topic.PARAMETER)
    stated = [f for f in stated if not f.is_doubtful and f.source is not Source.ROW]
    nearest = min((fact.source for fact in stated), default=None)
    named = {fact.value for fact in stated if fact.source is nearest}
    others = {heading.parameter for heading in section.having(Role.PARAMETER)}
    if len(named := named - (others & set(context.vocabulary.gauges))) != 1 or named & others:
        return section.headings
    parameter = named.pop()
    return [
        replace(h, role=Role.PARAMETER, parameter=parameter)
        if h.role is Role.REPLICATE or (h.role is Role.VALUE and not section.having(Role.REPLICATE))
        else h
        for h in section.headings
    ]


def _without_inlets(context: Context) -> list[Heading]:
    """Whole rows are only marked, since a permit may list the inlet as a point of its own."""
    section, surroundings = context.section, context.surroundings
    inlets = {
        heading: fact
        for heading in section.headings
        if heading.role in FIGURE_ROLES or (heading.role is Role.STATUS and heading.asides)
        if not heading.mapped or not heading.parameter or section.labels
        if (fact := surroundings.stating(Topic.SIDE, facts.INLET, heading))
    }
    others = [h for h in section.having(*FIGURE_ROLES) if h not in inlets]
    if inlets and not others:
        nearest = min(inlets.values(), key=lambda fact: fact.source)
        section.inlet, section.inlet_is_near = nearest.text, nearest.source <= Source.ROW
        return section.headings
    if not inlets:
        _tell_both_sides(context, others)
    else:
        names = listed([heading.text for heading in inlets], 30)
        context.receipt.warn("COLUMN_IGNORED", f"{names}列在治理设施之前，不是排放数据，未读取")
        section.used |= {heading.index for heading in inlets}
    return [
        Heading(h.text, Role.IGNORED, index=h.index) if h in inlets else h for h in section.headings
    ]


def _tell_both_sides(context: Context, figures: list[Heading]) -> None:
    """A title speaks of the inlet and the outlet, and nothing tells which values are whose."""
    section = context.section
    if section.point or section.labels or section.is_long or section.having(*POINT_ROLES):
        return
    for heading in figures:
        sides = [] if heading.mapped else context.surroundings.nearest(Topic.SIDE, heading)
        if {fact.value for fact in sides} - {facts.OUTLET}:
            description = (
                f"{quoted(sides[0].text, 60)}兼指治理设施前后，而表中没有区分，都按排放数据读取；"
                "其中有进口数据的，请加上“进出口”列"
            )
            context.receipt.warn("TEXT_NOT_UNDERSTOOD", description)
