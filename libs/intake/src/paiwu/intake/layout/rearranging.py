"""Give a table that runs across the page, or in blocks side by side, one record a row."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from paiwu.intake import bounds
from paiwu.intake.cells.text import folded
from paiwu.intake.grids.grid import Cells, cells_of, joined
from paiwu.intake.layout import harmless
from paiwu.intake.layout.facts import is_a_place
from paiwu.intake.layout.fields import are_fields
from paiwu.intake.layout.header import headings_of
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.pages import one_below_another
from paiwu.intake.layout.roles import FIGURE_ROLES, LATER_TIMES, Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.summaries import OF_SAMPLES, is_no_sample, summary_rows
from paiwu.intake.model import Integers, Mask
from paiwu.intake.receipt import listed

_KEYS = (Role.TIME, Role.SERIAL, Role.POINT, Role.POINT_NAME, Role.POLLUTANT)
_FIGURES_OF_A_ROW = (Role.PARAMETER, Role.VALUE, Role.DERIVED, Role.AMBIENT, Role.IGNORED)
_AXIS_TITLES = {Role.POINT_NAME: "监测点", Role.LABEL: "类型", Role.UNKNOWN: "样品编号"}
_Labels = tuple[tuple[Role, str], ...]


def rearranged(section: Section, interpreter: Interpreter) -> Iterator[Section]:
    if any(heading.across for heading in section.headings):
        yield _turned(section, interpreter)
    elif len(blocks := _blocks(section.headings)) > 1:
        yield from _stacked(section, blocks)
    else:
        yield section


def _turned(section: Section, interpreter: Interpreter) -> Section:
    naming = section.first(Role.POLLUTANT)
    names, codes = section.distinct(naming) if naming else ([], section.rows)
    if numbering := [
        code for code, name in enumerate(names) if _numbers_samples(name, interpreter)
    ]:
        section = _with_its_samples(section, np.isin(codes, numbering))
    groups: dict[_Labels, list[Heading]] = defaultdict(list)
    for heading in section.headings:
        if heading.across:
            # Two samples of one day have the same date above the same heading.
            is_repeat = heading.role in FIGURE_ROLES and any(
                heading.text == other.text for other in groups[heading.across]
            )
            repeat = ((Role.SERIAL, str(heading.index)),) if is_repeat else ()
            groups[heading.across + repeat].append(heading)
    kinds = _kinds(groups)
    bounds.check_size(cells=len(section.rows) * len(groups) * len(kinds))
    if len(kinds) == 1 and any(_is_a_job(name, interpreter) for name in names):
        return _transposed(section, groups, interpreter)
    return _unpivoted(section, groups, kinds)


def _with_its_samples(section: Section, is_numbering: Mask) -> Section:
    """By the rows that number the samples. 均值 is none; 第二次 under a merged time is one."""
    headings, left = list(section.headings), None
    for n, heading in enumerate(headings):
        if heading.text:
            left = heading if heading.across else None
        names = section.peek(heading)[is_numbering].texts() if left else []
        if any(map(is_no_sample, names)):
            headings[n] = Heading(" ".join(names), Role.DERIVED, index=heading.index)
        elif left and any(names):
            headings[n] = replace(left, index=heading.index)
    has_samples = any(heading.across for heading in headings)
    return replace(section, headings=headings) if has_samples else section


def _numbers_samples(name: str, interpreter: Interpreter) -> bool:
    named = interpreter.named(name)
    return named.role in (Role.POLLUTANT, Role.TIME) or bool(OF_SAMPLES.fullmatch(named.name))


def _kinds(groups: dict[_Labels, list[Heading]]) -> list[dict[_Labels, Heading]]:
    """The columns that hold the same thing, each under its own time or point."""
    kinds: dict[tuple[str, int], dict[_Labels, Heading]] = defaultdict(dict)
    for labels, headings in groups.items():
        seen: Counter[str] = Counter()
        for heading in headings:
            seen[heading.text] += 1
            kinds[f"{heading.text}{heading.unit}", seen[heading.text]][labels] = heading
    return list(kinds.values())


def _is_a_job(name: str, interpreter: Interpreter) -> bool:
    """Such as 状态 or 样品编号, which a table on its side has among its pollutants."""
    named = interpreter.named(name)
    if named.role is Role.UNKNOWN:
        return bool(harmless.LABEL.fullmatch(named.name))
    return named.role not in _FIGURES_OF_A_ROW


def _unpivoted(
    section: Section, groups: dict[_Labels, list[Heading]], kinds: list[dict[_Labels, Heading]]
) -> Section:
    count = len(section.rows)
    nothing = Cells(section.peek(section.headings[0]).text, *np.zeros((2, count), np.int64))
    headings, columns, is_given = [], {}, np.zeros(count * len(groups), np.bool_)
    for stub in (heading for heading in section.headings if not heading.across):
        is_a_mean = stub.role is Role.VALUE
        headings.append(replace(stub, role=Role.DERIVED) if is_a_mean else stub)
        columns[stub.index] = joined([section.peek(stub)] * len(groups))
    for kind in kinds:
        headings.append(first := replace(next(iter(kind.values())), across=()))
        own = [section.peek(kind[labels]) if labels in kind else nothing for labels in groups]
        columns[first.index] = joined(own)
        is_given |= columns[first.index].lengths > 0
    group_of = np.repeat(np.arange(len(groups)), count)
    for heading, labels in _axes(list(groups), len(section.headings)):
        headings.append(heading)
        columns[heading.index] = labels[group_of]
    headings.sort(key=lambda heading: heading.index)
    whole = replace(
        section, headings=headings, rows=np.tile(section.rows, len(groups)), columns=columns
    )
    order = np.arange(len(is_given))
    if headings[-1].name in ("时刻", "小时"):
        order = order.reshape(len(groups), count).T.ravel()  # day by day, as time runs
    return whole.narrowed(order[is_given[order]])


def _axes(groups: list[_Labels], index: int) -> Iterator[tuple[Heading, Cells]]:
    """A column for each row of the header that runs across. A group may lack some of them."""
    keyed = [_by_role(labels) for labels in groups]
    keys = dict.fromkeys(key for own in keyed for key in own if key[0] is not Role.SERIAL)
    for depth, key in enumerate(keys):
        texts = [own.get(key, "") for own in keyed]
        title = _AXIS_TITLES.get(key[0]) or _time_title(list(filter(None, texts)))
        role = Role.POINT if key[0] is Role.POINT_NAME else key[0]  # before any column of names
        yield Heading(title, role, index=index + depth), cells_of(texts)


def _by_role(labels: _Labels) -> dict[tuple[Role, int], str]:
    """A day and its clock have the same role, and so are numbered."""
    roles = [role for role, _ in labels]
    return {(role, roles[:n].count(role)): text for n, (role, text) in enumerate(labels)}


def _time_title(texts: list[str]) -> str:
    if all(text.isdecimal() and len(text) <= 2 for text in texts):
        return "小时" if texts[0].strip("0") == "" or int(texts[-1] or 0) <= 24 else "日"
    is_a_clock = re.match(r"\d\d?(?:[:时点~]|-\d\d?[时点:]|-\d\d?$)", folded(texts[0]))
    return "时刻" if is_a_clock else "日期"


def _transposed(
    section: Section, groups: dict[_Labels, list[Heading]], interpreter: Interpreter
) -> Section:
    """Each row becomes a column. Messages can then name only the header's row."""
    bounds.check_columns(len(section.rows))
    unread = [h for h in section.having(Role.UNKNOWN) if not (h.across or section.is_empty(h))]
    if unread := [h for h in unread if not harmless.LABEL.fullmatch(h.name)]:
        names = listed([heading.text or f"#{heading.index + 1}" for heading in unread])
        section.receipt.warn("COLUMN_IGNORED", f"{names}列的上方没有时间或点位，含义不明，未读取")
    naming = [section.peek(h).texts() for h in section.having(Role.POLLUTANT, Role.UNIT)]
    headings = headings_of(naming, interpreter)
    cells = joined([section.peek(own[0]) for own in groups.values()])
    firsts = np.arange(len(groups)) * len(section.rows)
    columns = {heading.index: cells[firsts + heading.index] for heading in headings}
    for heading, labels in _axes(list(groups), len(headings)):
        headings.insert(0, heading)
        columns[heading.index] = labels
    rows = np.full(len(groups), section.header.top)
    return replace(section, headings=headings, rows=rows, columns=columns, detection_limits=[])


def _blocks(headings: list[Heading]) -> list[list[Heading]]:
    """A block starts where a column that says when, where or what comes again after figures."""
    keys = [heading for heading in headings if heading.role in _KEYS]
    figures = [heading.index for heading in headings if heading.role in FIGURE_ROLES]
    for first in keys:
        same = [key.index for key in keys if _key_name(key) == _key_name(first)]
        if len(same) < 2 or not figures:
            continue
        # Where each block's time follows its figures, the block ends there.
        cuts = same if same[0] < figures[0] else [figures[0], *(n + 1 for n in same[:-1])]
        while cuts[0] and len({headings[cut - 1].text.rpartition(" ")[2] for cut in cuts}) == 1:
            cuts = [cut - 1 for cut in cuts]  # Each block has this column before its time.
        spans = list(zip(cuts, [*cuts[1:], len(headings)], strict=True))
        if all(any(start <= n < end for n in figures) for start, end in spans):
            return [[*headings[: cuts[0]], *headings[start:end]] for start, end in spans]
    return [headings]


def _key_name(heading: Heading) -> tuple[Role, bool, bool]:
    """A day and its clock are two keys, and so are the times of sampling and of analysis."""
    is_a_day = bool(re.search(r"(?:日期?|date|day|月份?|年)\.?\d?$", heading.name))
    return heading.role, is_a_day, bool(LATER_TIMES.fullmatch(heading.name))


def _stacked(section: Section, blocks: list[list[Heading]]) -> Iterator[Section]:
    """Blocks that differ are tables of their own; those alike go on one below another."""
    shared = set.intersection(*({h.index for h in block} for block in blocks))
    alike: dict[object, list[Section]] = defaultdict(list)
    for block in blocks:
        own = [heading for heading in block if heading.index not in shared]
        lines = _titles_over(section, own, [b for b in blocks if b is not block], shared)
        part = replace(
            section,
            headings=block,
            rows=_rows_of(section, block, own),
            bands=[*section.bands, *lines],
            titles=[line for line in section.titles if not _is_parted(line, lines)],
            used=set(section.used),
            point=next((line for line in lines if is_a_place(folded(line))), ""),
        )
        texts = tuple(heading.text for heading in block if heading.text)
        alike[texts, tuple(lines)].append(part)
    for parts in alike.values():
        yield one_below_another(list(map(_headed, parts))) if len(parts) > 1 else parts[0]


def _rows_of(section: Section, block: list[Heading], own: list[Heading]) -> Integers:
    grid, body = section.grid, section.body
    body = body[np.any([grid.column(heading.index, body).lengths for heading in own], axis=0)]
    return body[~summary_rows(grid, replace(section.header, headings=block), body)]


def _titles_over(
    section: Section, own: list[Heading], others: list[list[Heading]], shared: set[int]
) -> list[str]:
    """The cells above a block, in rows where every block has one at the same place."""
    firsts = [next(h.index for h in block if h.index not in shared) for block in others]
    lines = []
    for row in map(section.grid.row, section.title_rows):
        cells = list(filter(None, row))
        if are_fields(row) and cells[0] not in cells[1:]:  # of the whole sheet
            continue
        for offset in range(len(own)):
            above = [row[n + offset : n + offset + 1] for n in (own[0].index, *firsts)]
            if all(any(cell) for cell in above):
                lines.append(above[0][0])
    return lines


def _is_parted(title: str, own: list[str]) -> bool:
    """Whether a line of titles is the blocks' own, all of one kind: "进水", "出水"."""
    cells = title.split("\t")
    labels = {re.split("[:：]", cell)[0] for cell in cells if re.search("[:：]", cell)}
    return any(cell in own for cell in cells) and len(labels) <= 1


def _headed(part: Section) -> Section:
    return replace(part, headings=[heading for heading in part.headings if heading.text])
