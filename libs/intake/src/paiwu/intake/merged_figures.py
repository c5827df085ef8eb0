"""A figure that is merged over several rows is read in each, though it may be their total."""

import numpy as np

from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import FIGURE_ROLES, Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.model import Integers, Mask
from paiwu.intake.receipt import listed


def tell_merged_figures(context: Context, *, are_samples: bool) -> None:
    section = context.section
    merges = section.grid.merged_figures
    if not len(merges):
        return
    rows = np.unique(section.rows)
    for heading in _columns_read(section):
        # Several samples share a flow or an oxygen content, and so do the rows of one time.
        is_shared = heading.parameter in context.vocabulary.gauges
        if is_shared and are_samples:
            continue
        firsts, ends = np.searchsorted(rows, merges[merges[:, 2] == heading.index, :2]).T
        firsts, lasts = firsts[ends - firsts > 1], ends[ends - firsts > 1] - 1
        if is_shared and len(firsts):
            firsts = firsts[_differ_in_time(section, rows, firsts, lasts)]
        if len(firsts):
            description = (
                f"{listed([heading.text])}列的数值是跨几行的合并单元格，每一行都按该数值读取；"
                "若它是这几行的合计或均值，请取消合并，逐行填写"
            )
            section.receipt.warn("FIGURE_MERGED", description, rows[firsts] + 1)


def _columns_read(section: Section) -> list[Heading]:
    """As they lie in the sheet. One heading may stand for several, once a table is rearranged."""
    read = {heading.text for heading in section.headings if heading.index in section.used}
    return [h for h in section.header.headings if h.role in FIGURE_ROLES and h.text in read]


def _differ_in_time(section: Section, rows: Integers, firsts: Integers, lasts: Integers) -> Mask:
    differ = np.zeros(len(firsts), np.bool_)
    for heading in section.header.headings:
        if heading.role in (Role.TIME, Role.SERIAL):
            codes = section.grid.column(heading.index, rows).filled_down().distinct()[1]
            differ |= codes[firsts] != codes[lasts]
    return differ
