"""Read a title, a footnote, a remark or a name: the facts that it states, and what is left over.

A fact holds only if the words around it are understood too. "注：以上为进水数据" puts a table
before the treatment; "注：进水浓度偏高导致超标" does not, and is quoted in a warning.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from paiwu.intake.cells import marks
from paiwu.intake.cells.text import lowered, says_nothing
from paiwu.intake.layout import harmless, titles, words
from paiwu.intake.layout.facts import END, PHRASES, START, Fact, Source, Topic, meaning_of
from paiwu.intake.layout.fields import is_harmless_label, label_name, with_colons
from paiwu.intake.layout.roles import Role, role_of

_REMARK = re.compile(r"^(?:(?:备?注\d?|说明|notes?|remarks?)\s*[:\t]|注\d|[*※#](?!\d))")
_NUMBERING = re.compile(r"^\W*(?:注?\d\d?[.、):](?!\d)|\(\d\))")
_FIELD = re.compile(
    r"(?<![^\s,(])([^\s:,()]{1,12}(?:\(\w{1,4}\))?):"
    r"(.*?)(?=[\t,]|\s+[^\s:\d]{1,12}:|\((?:单位|[^)]*(?:g/|折算))|$)"
)
_CLAUSE_END = re.compile(r"[\t,()\[\]【】]|\s(?=\S{0,6}单位:)")
_LEGEND = re.compile(
    r"(?<![a-z\d])\W?([a-z]{1,2}|-?9{3,}(?:\.9*)?|-99?)\W?\s?(?:表示|代表|为|[-—:=]*)\s?"
    r"([\u4e00-\u9fff]{2,8})"
)
_ON_THE_HOUR = r"(?<!\d)(?<!\d:)(\d\d?)(?::00|[时点])"
_HOUR_BY_EXAMPLE = re.compile(
    rf"(?:例?如:?)?{_ON_THE_HOUR}的?(?:数据|数值)?\W{{0,2}}(?:表示|代表|即|为|是|指|对应)\W?"
    r"(\d\d?)(?::0[01]|[时点])? ?[-~—至到] ?\d\d?(?::00|:59|[时点])(?:之间|时段)?"
)
_EXCEPTION = re.compile(r"除(?![尘以外])([^除()]+?)以?外|([^(),:]+)除外")
_SPREAD = re.compile(r"(?<!\w)(?:[\u4e00-\u9fff] +)+[\u4e00-\u9fff](?!\w)")
_THE_REST = re.compile("其[余他它]|等|others?")
_NAMED_BY_A_FIELD = (
    Role.POINT, Role.POINT_NAME, Role.POLLUTANT, Role.SERIES, Role.LABEL, Role.SAMPLER, Role.STREAM,
)  # fmt: skip
_OF_THE_FIGURES = re.compile("(?:统计|取值|数值|数据|浓度)(?:方式|类型|类别|口径)|安装位置")
_ALWAYS_NAMES = (Source.SHEET, Source.FILE)
_INSTRUCTIONS = re.compile("|".join(re.escape(lowered(text)) for text in harmless.INSTRUCTIONS))
_LONGEST_TEXT = 400
_UNKNOWN, _PARAMETER = "unknown", "parameter"
_Token = tuple[Topic | str, str]


@dataclass
class Statement:
    text: str
    facts: list[Fact] = field(default_factory=list)
    is_understood: bool = True


class StatementReader:
    def __init__(self, names: Mapping[str, str]) -> None:
        """`names` gives the key of each parameter or ledger item by its names in lower case."""
        self._names = names
        self._read = lru_cache(maxsize=1024)(self._statement)

    def read(self, text: str, source: Source, *, is_a_name: bool = False) -> Statement:
        """A name, such as a sheet's or a sampling point's, may hold any words."""
        return self._read(text, source, is_a_name or source in _ALWAYS_NAMES)

    def _statement(self, text: str, source: Source, is_a_name: bool) -> Statement:
        if len(text) <= _LONGEST_TEXT:
            return _Reading(self, text, source, is_a_name).statement()
        units = {
            unit[0] for unit in words.UNIT_IN_PROSE.finditer(text[: 10 * _LONGEST_TEXT].lower())
        }
        doubts = [Fact(Topic.UNIT, unit, source, text, is_doubtful=True) for unit in sorted(units)]
        return Statement(text, doubts, is_understood=False)

    @cached_property
    def _by_first_letter(self) -> dict[str, list[str]]:
        index: dict[str, list[str]] = {}
        for name in sorted(self._names, key=len, reverse=True):
            index.setdefault(name[0], []).append(name)
        return index

    def tokens(self, clause: str) -> Iterator[_Token]:
        position = 0
        while position < len(clause):
            token, position = self._token_at(clause, position)
            if token:
                yield token

    def _token_at(self, clause: str, at: int) -> tuple[_Token | None, int]:
        """The longest reading, so that 排放时间 is an item and not two idle words."""
        readings: list[tuple[_Token | None, int]] = []
        if unit := words.UNIT_IN_PROSE.match(clause, at):
            readings.append(((Topic.UNIT, unit[0]), unit.end()))
        if phrase := PHRASES.match(clause, at):
            readings.append((meaning_of(phrase), phrase.end()))
        if name := self._name_at(clause, at):
            readings.append(((_PARAMETER, name), at + len(name)))
        if rest := _THE_REST.match(clause, at):
            readings.append(((_PARAMETER, ""), rest.end()))
        if idle := words.QUANTITY.match(clause, at) or harmless.FILLER.match(clause, at):
            readings.append((None, idle.end()))
        return max(readings, key=lambda one: one[1], default=((_UNKNOWN, clause[at]), at + 1))

    def _name_at(self, clause: str, at: int) -> str:
        for name in self._by_first_letter.get(clause[at], ()):
            end = at + len(name)
            if clause.startswith(name, at) and not (
                name.isascii()
                and re.search("[a-z0-9]", clause[at - 1 : at] + clause[end : end + 1])
            ):
                return name
        return ""

    def keys(self, text: str) -> set[str]:
        """Of the parameters that a text names."""
        tokens = self.tokens(lowered(text))
        return {self._names[name] for kind, name in tokens if kind == _PARAMETER and name}

    def key(self, name: str) -> str:
        return self._names[name]


class _Reading:
    """Of one text."""

    def __init__(self, reader: StatementReader, text: str, source: Source, is_a_name: bool) -> None:
        self._reader, self._source, self._is_a_name = reader, source, is_a_name
        self._statement = Statement(text)
        self._line = words.respelt(with_colons(_unspaced(lowered(text))))
        self._is_a_remark = not is_a_name and (
            source in (Source.ROW, Source.FOOTNOTE) or bool(_REMARK.match(self._line))
        )
        self._subjects: set[str] = set()  # the parameters that the next fact is about
        self._are_spoken_of = False

    def statement(self) -> Statement:
        if not says_nothing(self._line):
            line = _LEGEND.sub(self._legend, _INSTRUCTIONS.sub("", self._line))
            line = _HOUR_BY_EXAMPLE.sub(self._hour_by_example, line)
            for sentence in re.split("[;。]", line):
                self._sentence(_NUMBERING.sub("", _REMARK.sub("", sentence.strip())))
        return self._statement

    def _legend(self, entry: re.Match[str]) -> str:
        """ "F 表示故障" tells what a mark means in this file."""
        mark, meaning = entry.groups()
        if marks.state_of(meaning) is None or not marks.is_only_a_mark(meaning[-4:]):
            return entry[0]
        self._statement.facts.append(self._fact(Topic.MARK, f"{mark}={meaning}"))
        return ","

    def _hour_by_example(self, example: re.Match[str]) -> str:
        """ "01:00 表示 00:00-01:00" tells which end of its hour a time is."""
        label = {0: START, 1: END}.get((int(example[1]) - int(example[2])) % 24)
        if not label:
            return example[0]
        self._statement.facts.append(self._fact(Topic.TIME_LABEL, label))
        return ","

    def _sentence(self, sentence: str) -> None:
        is_of_form = harmless.SENTENCE_OF_FORM.fullmatch(sentence) and not self._is_a_name
        if is_of_form and not re.search(f"单位|折算|{harmless.DOUBT.pattern}", sentence):
            return
        facts: list[Fact] = []
        sentence = _FIELD.sub(lambda found: self._field(found, facts), sentence)
        sentence = harmless.ORGANISATION.sub(" ", sentence)
        excepted = {key for found in _EXCEPTION.finditer(sentence) for key in self._keys(found[0])}
        sentence = _EXCEPTION.sub(lambda found: "," if self._keys(found[0]) else found[0], sentence)
        sentence = words.UNIT_THEN_BRACKET.sub(self._subjects_first, sentence)
        self._subjects, is_understood = set(), True
        for clause in filter(None, map(str.strip, _CLAUSE_END.split(sentence))):
            own, is_clear = self._clause(clause, self._is_a_name)
            facts += own
            is_understood &= is_clear
        # In "3月8日起，均为折算值" the first clause limits the second.
        is_limited = self._is_a_remark and (not is_understood or titles.is_specific(sentence))
        if is_limited and any(fact.topic is not Topic.PARAMETER for fact in facts):
            facts, is_understood = [replace(fact, is_doubtful=True) for fact in facts], False
        self._statement.facts += [replace(fact, but=frozenset(excepted)) for fact in facts]
        self._statement.is_understood &= is_understood

    def _field(self, found: re.Match[str], facts: list[Fact]) -> str:
        """Takes out "填表人：…", and reads "监测点位：…" as a name."""
        label = label_name(found[1])
        if says_nothing(found[2]) and found[2].strip():  # 异常情况说明：无
            return ","
        if role_of(label) in _NAMED_BY_A_FIELD or _OF_THE_FIGURES.fullmatch(label):
            own, is_clear = self._clause(harmless.ORGANISATION.sub(" ", found[2]), is_a_name=True)
            facts += own
            self._statement.is_understood &= is_clear
        elif not is_harmless_label(label):
            return f",{found[2]}" if role_of(label) in (Role.TIME, Role.END) else found[0]
        elif not harmless.OF_A_METHOD.search(label) and harmless.DOUBT.search(found[2]):
            self._statement.is_understood = False
        return ","

    def _keys(self, text: str) -> set[str]:
        tokens = list(self._reader.tokens(text))
        if any(kind != _PARAMETER for kind, _ in tokens):
            return set()
        return {self._reader.key(name) for _, name in tokens if name}

    def _subjects_first(self, found: re.Match[str]) -> str:
        """ "μg/L(汞、砷)" says the same as "汞、砷:μg/L"."""
        return f",{found[2]}:{found[1]}," if self._keys(found[2]) else found[0]

    def _clause(self, clause: str, is_a_name: bool) -> tuple[list[Fact], bool]:
        is_harmless = harmless.CLAUSE.fullmatch(clause) and not harmless.DOUBT.search(clause)
        if is_harmless and (self._is_a_remark or not _is_a_title(clause) or "单位" in clause):
            return [], True
        rest = titles.without_particulars(clause)
        tokens = list(self._reader.tokens(rest))
        is_plain = all(kind != _UNKNOWN for kind, _ in tokens)
        is_clear = is_plain or (
            (is_a_name or (not self._is_a_remark and _is_a_title(rest))) and not _is_doubtful(rest)
        )
        facts = [replace(f, is_doubtful=not is_clear) for f in self._facts(tokens, is_plain)]
        return facts, is_clear

    def _facts(self, tokens: list[_Token], is_plain: bool) -> Iterator[Fact]:
        for position, (kind, value) in enumerate(tokens):
            if isinstance(kind, Topic):
                following = tokens[position + 1 : position + 2]
                subjects = self._subjects
                if kind in (Topic.BASIS, Topic.GAS) and following and not subjects:  # 工况流量
                    subjects = (
                        self._keys(following[0][1]) if following[0][0] == _PARAMETER else set()
                    )
                yield self._fact(kind, value, frozenset(subjects))
                self._are_spoken_of |= kind is Topic.UNIT or kind is Topic.BASIS
                continue
            # Among unknown words, one character is no pollutant: 无锡, 合成氨.
            is_a_subject = kind == _PARAMETER and len(value) > (0 if is_plain else 1)
            if self._are_spoken_of or not is_a_subject:
                self._subjects, self._are_spoken_of = set(), False
            if is_a_subject:
                self._subjects.add(self._reader.key(value))
                yield self._fact(Topic.PARAMETER, self._reader.key(value))
        if self._are_spoken_of and any(kind is Topic.UNIT for kind, _ in tokens):
            self._subjects, self._are_spoken_of = set(), False

    def _fact(self, topic: Topic, value: str, only: frozenset[str] = frozenset()) -> Fact:
        return Fact(topic, value, self._source, self._statement.text.replace("\t", " "), only)


def _unspaced(line: str) -> str:
    """Titles are spread out: "检 测 结 果"."""
    return _SPREAD.sub(lambda found: found[0].replace(" ", ""), line)


def _is_doubtful(name: str) -> bool:
    return bool(harmless.DOUBT.search(PHRASES.sub(" ", name)))


def _is_a_title(clause: str) -> bool:
    return bool(harmless.NAMING.search(clause)) and not harmless.SENTENCE.search(clause)
