"""A document from its layout: chapters in order, each table filled by the source that it names."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from paiwu.api.limits.v1.plant_pb2 import MANAGEMENT_KEY
from paiwu.reporting.rules import checks, labels
from paiwu.reporting.rules.books import layout_of
from paiwu.reporting.rules.cells import NOTHING, Ask, Row, Value, as_cell, printable
from paiwu.reporting.rules.document import (
    Block,
    Cell,
    Chapter,
    Column,
    Document,
    Paragraph,
    Table,
)
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.sources import ROWS, SHOWN
from paiwu.reporting.rules.writing import Writing, key_of
from paiwu.rulebooks.layout import Applies, ChapterLayout, Form, Layout, Shown, Text, Written

_DIGITS = "一二三四五六七八九十"


@dataclass(frozen=True)
class Composer:
    dossier: Dossier
    writing: Writing = field(default_factory=Writing)
    prefix: str = ""  # of the keys of a rolled-in period's tables and fields

    @property
    def layout(self) -> Layout:
        return layout_of(self.dossier.permit.plant.specification)

    def document(self, outline_key: str, subtitle: str) -> Document:
        outline = self.layout.outlines[outline_key]
        cover = [line for part in outline.cover for line in self._blocks(part, "封面")]
        return Document(
            outline.title,
            subtitle,
            printable(self.dossier.permit.enterprise_title),
            tuple(line for line in cover if isinstance(line, Paragraph)),
            tuple(self._chapters(self.layout.chapters[key] for key in outline.chapters)),
        )

    def _chapters(self, layouts: Iterable[ChapterLayout]) -> Iterator[Chapter]:
        count = 0
        for layout in filter(self._applies, layouts):
            for composer, title in self._writers(layout):
                blocks = tuple(b for part in layout.parts for b in composer._blocks(part, title))
                if blocks:
                    count += layout.numbered
                    heading = f"{_numeral(count)}、{title}" if layout.numbered else title
                    yield Chapter(heading, blocks, layout.own_page)

    def _writers(self, layout: ChapterLayout) -> Iterator[tuple["Composer", str]]:
        if layout.rolled_in:
            for earlier in self.dossier.rolled_in:
                title = f"{layout.title}：{labels.period_title(earlier.period)}"
                yield replace(self, dossier=earlier, prefix=earlier.period.label), title
        elif self.dossier.permit.plant.staggered_production or not layout.staggered:
            yield self, layout.title

    @property
    def _is_key(self) -> bool:
        return self.dossier.permit.plant.management == MANAGEMENT_KEY

    def _applies(self, part: Applies) -> bool:
        management = "key" if self._is_key else "simplified"
        return labels.cycle_of(self.dossier.period) in part.cycles and management in part.management

    def _blocks(self, part: str | Text | Written | Shown, place: str) -> Iterator[Block]:
        if isinstance(part, Text):
            yield Paragraph(Cell(part.text))
        elif isinstance(part, Written):
            ask = Ask(part.write, part.label, part.need, part.personal)
            yield Paragraph(self._cell(ask, place), part.label)
        elif isinstance(part, Shown):
            yield from SHOWN[part.show](self.dossier)
        elif self._applies(form := self.layout.forms[part]):
            table = self._table(part, form if self._is_key else form.shortened())
            if table.rows or table.empty:
                yield table

    def _table(self, key: str, form: Form) -> Table:
        columns = tuple(
            Column(name, heading.rpartition("|")[2], heading.rpartition("|")[0])
            for name, heading in form.columns.items()
        )
        table = Table(
            key_of(self.prefix, key), form.title, columns, (), form.number, wide=form.wide
        )
        rows = tuple(
            tuple(self._cell(_value(row, name, serial), table.caption) for name in form.columns)
            for serial, row in enumerate(self._rows(form), 1)
        )
        notes = form.notes if rows else ()
        return replace(table, rows=rows, notes=notes, empty=form.empty, merged=form.merged)

    def _rows(self, form: Form) -> Iterable[Row]:
        if form.source in checks.ROWS:
            return checks.ROWS[form.source](self.dossier, self.writing)
        return ROWS[form.source](self.dossier, form)

    def _cell(self, value: Value, place: str) -> Cell:
        if isinstance(value, Ask):
            return self.writing.cell(replace(value, key=key_of(self.prefix, value.key)), place)
        return as_cell(value)


def _value(row: Row, name: str, serial: int) -> Value:
    defaults = {"serial": str(serial), "remark": ""}
    return row.get(name, defaults.get(name, NOTHING))


def _numeral(count: int) -> str:
    return _DIGITS[count - 1] if count <= 10 else f"十{_DIGITS[count - 11]}"
