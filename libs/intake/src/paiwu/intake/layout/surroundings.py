"""All that is written around a table's values. The statement nearest to a value holds for it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import PureWindowsPath

from paiwu.common.errors import BadValueError, quoted
from paiwu.intake.layout import facts, titles, words
from paiwu.intake.layout.facts import Fact, Source, Topic
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.statements import Statement, StatementReader

_SIGN = re.compile("[*※①-⑨]")
_OF_THE_TABLE = re.compile("以上|上述|[本该]表")
_QUALIFIERS = {
    (Topic.BASIS, facts.CORRECTED): words.CORRECTED,
    (Topic.BASIS, facts.MEASURED): words.MEASURED,
    (Topic.GAS, facts.WET): words.ACTUAL,
    (Topic.GAS, facts.DRY): words.DRY,
    (Topic.STATISTIC, facts.MEAN): words.OF_THE_PERIOD,
    (Topic.SIDE, facts.OUTLET): words.OUTLET,
}


def _of_its_words(heading: Heading, topic: Topic) -> Iterator[Fact]:
    for (own, value), qualifiers in _QUALIFIERS.items():
        if own is topic and heading.qualifiers & qualifiers:
            yield Fact(topic, value, Source.HEADING, heading.text, frozenset({heading.parameter}))


def _sets_apart(aside: str, headings: list[Heading]) -> bool:
    """Whether it gives a time, or gives only some of the columns a place."""
    figures = (heading for heading in headings if heading.role is Role.PARAMETER)
    is_shared = all(aside in heading.asides for heading in figures)
    is_a_time = titles.dating([aside]).day or re.search(r"\d:\d\d", aside)
    return bool(is_a_time) or (facts.is_a_place(aside) and not is_shared)


class Surroundings:
    def __init__(self, section: Section, reader: StatementReader, day: str = "") -> None:
        """`day` is the read option."""
        self._section, self._reader = section, reader
        self.lines: dict[Source, list[str]] = {
            Source.BAND: section.bands,
            Source.TITLE: section.titles,
            Source.FOOTNOTE: section.notes,
            Source.SHEET: [section.grid.sheet],
            Source.OPTION: [day],
            Source.FILE: [PureWindowsPath(section.receipt.file_name).stem],
            Source.OTHER_TABLE: section.first_titles,
        }

    @cached_property
    def statements(self) -> list[Statement]:
        return [
            self._reader.read(line, source)
            for source, lines in self.lines.items()
            for line in lines
            if line and source not in (Source.OPTION, Source.OTHER_TABLE)
        ]

    @cached_property
    def _facts(self) -> list[Fact]:
        said = [*self._section.labels, *self.statements]
        own = [self._as_marked(fact) for one in said for fact in one.facts]
        # A unit in the sheet's first title may be meant for all its tables, or for the first.
        first = (self._reader.read(line, Source.OTHER_TABLE) for line in self._section.first_titles)
        units = (fact for one in first for fact in one.facts if fact.topic is Topic.UNIT)
        return own + [replace(fact, is_doubtful=True) for fact in units]

    def _as_marked(self, fact: Fact) -> Fact:
        """A note that starts with * or ① is about the headings that carry that sign."""
        sign = _SIGN.search(fact.text[:4]) if not fact.only else None
        if not sign or fact.topic is Topic.PARAMETER:
            return fact
        section = self._section
        marked = {h.parameter for h in section.headings if sign[0] in h.text} - {""}
        names = [text for h in section.having(Role.POLLUTANT) for text in section.distinct(h)[0]]
        marked |= {key for name in names if sign[0] in name for key in self._reader.keys(name)}
        return replace(fact, only=frozenset(marked))

    def of_heading(self, heading: Heading) -> list[Statement]:
        """Its brackets, and the groups above it."""
        return [self._reader.read(text, Source.HEADING) for text in heading.asides]

    def every(self, topic: Topic, heading: Heading | None = None) -> list[Fact]:
        said = self._facts
        if heading and heading.asides:
            said = [*(fact for one in self.of_heading(heading) for fact in one.facts), *said]
        said = [fact for fact in said if fact.topic is topic]
        # The heading's own words matter only against another statement.
        return [*_of_its_words(heading, topic), *said] if heading and said else said

    def nearest(
        self,
        topic: Topic,
        heading: Heading | None = None,
        fits: Callable[[str], bool] = lambda _: True,
    ) -> list[Fact]:
        """Several, if they are equally near. One that names the parameter is nearer than any
        title or footnote that does not."""
        if not (every := self.every(topic, heading)):
            return []
        said = [
            fact
            for fact in every
            if not fact.is_doubtful
            and (fact.covers(heading.parameter) if heading else True)
            and fits(fact.value)
        ]

        def distance(fact: Fact) -> tuple[bool, Source]:
            is_general = fact.source > Source.ROW or topic is Topic.UNIT
            return is_general and not fact.only and fact.source is not Source.ROW, fact.source

        least = min(map(distance, said), default=None)
        return [fact for fact in said if distance(fact) == least]

    def stating(self, topic: Topic, value: str, heading: Heading | None = None) -> Fact | None:
        """The nearest statement on the topic, if it and all as near say `value`."""
        nearest = self.nearest(topic, heading)
        return nearest[0] if {fact.value for fact in nearest} == {value} else None

    @cached_property
    def dating(self) -> titles.Dating:
        """Year, month and day may each come from another place."""
        dating = titles.Dating()
        for source, lines in self.lines.items():
            if source is Source.FOOTNOTE:
                lines = [line for line in lines if titles.dates_the_data(line)]
            own = titles.dating(lines) if any(lines) else titles.Dating()
            dating = dating.completed_by(
                replace(own, day=None) if source is Source.OTHER_TABLE else own
            )
        return dating.with_number(self._section.grid.sheet)

    def tell_other_dates(self) -> None:
        """A copied sheet keeps its title. A file's name may be the day of its export."""
        used = self.dating
        for source in (Source.SHEET, Source.OPTION):
            own = titles.dating(self.lines[source])
            pairs = ((own.year, used.year), (own.month, used.month), (own.day, used.day))
            if (
                not used.last
                and "导出" not in self.lines[source][0]
                and any(a and b and a != b for a, b in pairs)
            ):
                description = f"日期按表中所写的读取，与{quoted(self.lines[source][0])}不符；请核对"
                self._section.receipt.warn("STATEMENTS_DIFFER", description)

    @cached_property
    def point(self) -> tuple[str, ...]:
        """The id and name of the point, from the nearest lines that give one."""
        signed = [
            line
            for line in self._section.notes
            if titles.labels_a_point(line)
            or (
                _OF_THE_TABLE.search(line)
                and self._reader.read(line, Source.FOOTNOTE).is_understood
            )
        ]
        places = (self._section.bands, self._section.titles, signed)
        return next(filter(None, map(titles.stated_point, places)), ())

    def tell_not_understood(self) -> None:
        section = self._section
        read = [h for h in section.headings if h.index in section.used and not h.mapped]
        asides = [
            Statement(h.text, is_understood=one.is_understood and not _sets_apart(one.text, read))
            for h in read
            for one in self.of_heading(h)
        ]
        for statement in [*self.statements, *asides]:
            if not statement.is_understood:
                text = quoted(statement.text.replace("\t", " "), 200)
                description = f"{text}的含义不明，未用于读取；若它影响数值的含义，请改正后再提交"
                section.receipt.warn("TEXT_NOT_UNDERSTOOD", description)

    def check_scale(self, heading: Heading) -> None:
        for fact in self.every(Topic.SCALE, heading):
            if fact.is_doubtful or fact.covers(heading.parameter):
                raise BadValueError(
                    "SCALE_UNCLEAR",
                    f"按{quoted(fact.text, 100)}，数值可能经过放大或缩小；"
                    "请改为实际的数值并删去这句话，或用列映射给出各列的单位",
                )
