"""Columns whose words say what a row is: 进口, 加标样, 折算值, 日数据, μg/L."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from paiwu.intake.cells import marks
from paiwu.intake.cells.text import folded, lowered, narrow
from paiwu.intake.layout.codes import paired
from paiwu.intake.layout.facts import ONLY_A_SIDE, PHRASES, Source, Topic
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.roles import POINT_ROLES, SAMPLE_HEADING, Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.layout.statements import Statement
from paiwu.intake.layout.summaries import starts_with_a_word
from paiwu.intake.model import Integers
from paiwu.intake.receipt import listed

_MOST_TEXTS, _LONGEST_NAME, _MOST_SENTENCES = 5000, 40, 100
_MOST_SERIES = 20
_MOST_PARTS = 200
_LABELLING = (
    Role.SERIES,
    Role.LABEL,
    Role.REMARK,
    Role.UNKNOWN,
    Role.SAMPLER,
    Role.STREAM,
    *POINT_ROLES,
)
_TOPICS = (
    Topic.SIDE, Topic.BASIS, Topic.GAS, Topic.SAMPLE, Topic.UNIT, Topic.STATISTIC, Topic.SCALE,
    Topic.SAMPLER,
)  # fmt: skip


def by_labels(section: Section, interpreter: Interpreter) -> Iterator[Section]:
    """The rows of which the same is said, part by part."""
    codes = np.zeros(len(section.rows), np.int64)
    parts: list[tuple[list[Statement], str]] = [([], "")]  # what is said, and the series' name
    for column in _label_columns(section, interpreter):
        said, own = _said_by(section, column, interpreter)
        if column.role is Role.SERIES and len(said) <= _MOST_SERIES:
            section.used.add(column.index)
        elif column.role is Role.SERIES or not any(one.facts for one in said):
            continue
        pairs, codes = paired(codes, own, len(said))
        split = [(parts[part], said[code]) for part, code in pairs]
        is_series = column.role is Role.SERIES
        parts = [
            ([*earlier, one], narrow(one.text) if is_series else series)
            for (earlier, series), one in split
        ]
    if len(parts) > _MOST_PARTS:
        section.receipt.error("TOO_MANY_LABELS", "各行的说明种类过多，无法逐一区分；请拆成几张表")
        return
    for code, (labels, series) in enumerate(parts):
        part = section.narrowed(codes == code) if len(parts) > 1 else section
        yield replace(part, labels=labels, series=series) if labels else part


def _label_columns(section: Section, interpreter: Interpreter) -> list[Heading]:
    roles = set(_LABELLING) - ({Role.STREAM} if interpreter.ledger else set())
    roles |= set() if section.is_long or interpreter.ledger else {Role.UNIT}
    # A long table's second column of names, 实测浓度 or 折算浓度, is read with the first.
    details = {naming.index + 1 for naming in section.having(Role.POLLUTANT)}
    return [
        column
        for column in section.having(*roles)
        if column.role is not Role.UNKNOWN
        or (
            (
                column.index not in details
                or column.name.startswith("是否")
                or is_of_a_sample(column)
                or any(ONLY_A_SIDE.fullmatch(folded(t)) for t in section.distinct(column)[0])
            )
            and (starts_with_a_word(section.peek(column)).any() or is_of_a_sample(column))
        )
    ]


def is_of_a_sample(column: Heading) -> bool:
    return bool(SAMPLE_HEADING.fullmatch(column.name))


def _said_by(
    section: Section, column: Heading, interpreter: Interpreter
) -> tuple[list[Statement], Integers]:
    """One statement for all the texts that mean the same, and each row's index among them."""
    texts, codes = section.distinct(column)
    if column.role in (Role.SERIES, Role.LABEL, Role.UNIT) and "" in texts[1:]:
        texts, codes = section.take_labels(column)
        section.used.discard(column.index)
    indices = np.zeros(len(texts), np.int64)
    meanings: dict[object, tuple[int, Statement]] = {}
    count = examined(texts)
    for code, text in enumerate(texts[:count]):
        statement = statement_in(text, column, interpreter)
        facts = [(f.topic, f.value, f.only, f.is_doubtful) for f in statement.facts]
        meaning = folded(text) if column.role is Role.SERIES else tuple(facts)
        indices[code] = meanings.setdefault(meaning, (len(meanings), statement))[0]
    if len(texts) > count:
        indices[count:] = meanings.setdefault((), (len(meanings), Statement("")))[0]
        if any(statement.facts for _, statement in meanings.values()):
            description = f"{listed([column.text])}列的内容过于繁多，只查看了前 {count} 种"
            section.receipt.warn("TEXT_NOT_UNDERSTOOD", description)
    return [statement for _, statement in meanings.values()], indices.take(codes)


def examined(texts: list[str]) -> int:
    """How many of a column's different texts are read, so that one of long prose costs little."""
    sentences = (n for n, text in enumerate(texts[:_MOST_TEXTS]) if len(text) > _LONGEST_NAME)
    return next(islice(sentences, _MOST_SENTENCES, None), _MOST_TEXTS)


def statement_in(text: str, column: Heading, interpreter: Interpreter) -> Statement:
    if column.name.startswith("是否") and folded(text) in marks.ANSWERS:
        text = column.name.removeprefix("是否") if marks.ANSWERS[folded(text)] else ""
    is_a_name = column.role in POINT_ROLES or is_of_a_sample(column)
    is_a_code = len(text) > 8 and text.isascii() and text.isalnum() and not text.isalpha()
    if is_a_code or (is_a_name and not PHRASES.search(lowered(text))):
        return Statement(text, is_understood=is_a_name)
    statement = interpreter.statements.read(text, Source.ROW, is_a_name=is_a_name)
    # A point's side goes with its name, since a permit may list an inlet; 质控 is also a mark.
    topics: tuple[Topic, ...] = (Topic.SAMPLE,) if column.role in POINT_ROLES else _TOPICS
    if column.role in (Role.LABEL, Role.SAMPLER):  # 类型 may say what 数据类型 does
        topics = (*topics, Topic.PERIOD, Topic.METHOD)
    is_a_mark = column.role is Role.REMARK and marks.state_of(text) and not text.endswith("样")
    facts = [
        fact
        for fact in statement.facts
        if (fact.topic in topics and not (is_a_mark and fact.topic is Topic.SAMPLE))
        or column.role is Role.SERIES
        if not fact.is_doubtful or fact.topic in (Topic.UNIT, Topic.SCALE)
    ]
    return replace(statement, facts=facts)
