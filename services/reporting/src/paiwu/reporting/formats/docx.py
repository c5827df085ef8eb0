"""A Word document, with real headings, repeated table headers and page numbers."""

import io
import re
from itertools import pairwise
from xml.sax.saxutils import escape

import docx
from docx.document import Document as Word
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.section import Section
from docx.shared import Length, Mm, Pt, RGBColor
from docx.styles.style import ParagraphStyle
from docx.text.paragraph import Paragraph as Line

from paiwu.reporting.formats import grid
from paiwu.reporting.formats.grid import Box
from paiwu.reporting.rules.document import Cell, Chapter, Document, Paragraph, Table

_SHORT_SIDE, _LONG_SIDE, _MARGIN = Mm(210), Mm(297), Mm(18)
_W = nsdecls("w")
_CENTRE = WD_ALIGN_PARAGRAPH.CENTER
# LibreOffice takes DA001、DA002 for one word and cuts it anywhere, unless offered a break here.
_BETWEEN_CODES = re.compile(r"(?<=[A-Za-z0-9]、)(?=[A-Za-z])")
# Each style's size, whether it is bold, and the space before and after it, in points.
_STYLES = {
    "Normal": (10.5, False, 0, 6),
    "Title": (28, True, 110, 12),
    "Subtitle": (18, False, 0, 70),
    "Heading 1": (14, True, 16, 8),
    "Caption": (10, True, 12, 4),
    "Cover": (12, False, 0, 12),
    "Cell": (8.5, False, 1.5, 1.5),
    "Note": (8, False, 3, 0),
}


def render(document: Document) -> bytes:
    word = docx.Document()
    properties = word.core_properties
    properties.title, properties.author, properties.comments = document.title, "", ""
    _set_styles(word)
    _cover(word, document)
    page_ended = True
    for chapter in document.chapters:
        _chapter(word, chapter, new_page=page_ended or chapter.own_page)
        page_ended = chapter.own_page
    file = io.BytesIO()
    word.save(file)
    return file.getvalue()


def _set_styles(word: Word) -> None:
    for name, (size, bold, before, after) in _STYLES.items():
        if name not in word.styles:
            word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style = word.styles[name]
        assert isinstance(style, ParagraphStyle)
        # The template's theme fonts, colours and rules would override ours.
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr"):
            inherited.getparent().remove(inherited)
        font, spacing = style.font, style.paragraph_format
        font.name, font.size, font.bold = "Times New Roman", Pt(size), bold
        font.color.rgb = RGBColor(0, 0, 0)
        style.element.rPr.rFonts.set(qn("w:eastAsia"), "黑体" if bold else "宋体")
        style.element.rPr.append(parse_xml(f'<w:lang {_W} w:eastAsia="zh-CN"/>'))
        spacing.space_before, spacing.space_after = Pt(before), Pt(after)
        spacing.line_spacing = 1
        if name in ("Title", "Subtitle", "Caption"):
            spacing.alignment = _CENTRE
    word.styles["Caption"].paragraph_format.keep_with_next = True
    word.styles["Cover"].paragraph_format.left_indent = Mm(18)


def _cover(word: Word, document: Document) -> None:
    section = word.sections[0]
    _turn(section, landscape=False)
    section.different_first_page_header_footer = True
    running = f"{document.holder}　{document.title} {document.subtitle}"
    for part, text in [
        (section.header, running),
        (section.first_page_footer, f"内容校验值（SHA-256）：{document.content_hash}"),
        (section.footer, "第 "),
    ]:
        line = part.paragraphs[0]
        line.text, line.style, line.alignment = text, word.styles["Note"], _CENTRE
    footer = section.footer.paragraphs[0]
    page_number = f'<w:fldSimple {_W} w:instr="PAGE">{_run(Cell("1"))}</w:fldSimple>'
    footer._p.append(parse_xml(page_number))
    footer.add_run(" 页")
    _line(word, "Title", document.title)
    _line(word, "Subtitle", document.subtitle)
    for entry in document.cover:
        _paragraph(word, entry, "Cover")


def _turn(section: Section, *, landscape: bool) -> None:
    section.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
    sides = (_LONG_SIDE, _SHORT_SIDE) if landscape else (_SHORT_SIDE, _LONG_SIDE)
    section.page_width, section.page_height = sides
    section.left_margin = section.right_margin = _MARGIN
    section.top_margin = section.bottom_margin = Mm(22)


def _chapter(word: Word, chapter: Chapter, *, new_page: bool) -> None:
    landscape = grid.is_landscape(chapter)
    if landscape != (word.sections[-1].orientation == WD_ORIENT.LANDSCAPE):
        section = word.add_section()
        section.different_first_page_header_footer = False
        _turn(section, landscape=landscape)
        new_page = False
    _line(word, "Heading1", chapter.title).paragraph_format.page_break_before = new_page
    for block in chapter.blocks:
        if isinstance(block, Paragraph):
            _paragraph(word, block, "Normal")
        elif isinstance(block, Table):
            _table(word, block, landscape)


def _line(word: Word, style_id: str, text: str = "") -> Line:
    """By the style's id: python-docx searches all styles each time it is given a name."""
    line = word.add_paragraph(text)
    line._p.style = style_id
    return line


def _paragraph(word: Word, paragraph: Paragraph, style: str) -> None:
    line = _line(word, style)
    if paragraph.label:
        line.add_run(f"{paragraph.label}：").bold = True
    line._p.append(parse_xml(_run(paragraph.content).replace("<w:r>", f"<w:r {_W}>", 1)))


def _table(word: Word, table: Table, landscape: bool) -> None:
    """Written as XML: python-docx takes time quadratic in a table's size to fill it."""
    laid = grid.grid(table, landscape)
    page = Length((_LONG_SIDE if landscape else _SHORT_SIDE) - 2 * _MARGIN).twips
    columns = "".join(f'<w:gridCol w:w="{round(share * page)}"/>' for share in laid.widths)
    rows = [_row(row, heading=True, keep=True) for row in laid.head]
    # Rows that share a merged cell stay on one page.
    rows += [_row(row, keep=not below[0].rows) for row, below in pairwise(laid.body)]
    rows.append(_row(laid.body[-1]))
    margins = "".join(f'<w:{side} w:w="50" w:type="dxa"/>' for side in ("left", "right"))
    element = parse_xml(
        f'<w:tbl {_W}><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{page}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
    _line(word, "Caption", table.caption)._p.addnext(element)
    for note in [f"注：{note}" for note in laid.notes] or [""]:
        _line(word, "Note", note)


def _row(boxes: list[Box], *, heading: bool = False, keep: bool = False) -> str:
    # Word clips a row that may not split and is taller than the page.
    whole = "<w:cantSplit/>" if all(len(box.cell.text) < 200 for box in boxes) else ""
    cells = "".join(_cell(box, heading, keep) for box in boxes)
    return f"<w:tr><w:trPr>{whole}{'<w:tblHeader/>' * heading}</w:trPr>{cells}</w:tr>"


def _cell(box: Box, heading: bool, keep: bool) -> str:
    text = _BETWEEN_CODES.sub("\u200b", box.cell.text)
    cell = Cell(text, tone="strong" if heading else box.cell.tone)
    shade = grid.SHADES.get("heading" if heading else cell.tone)
    properties = [
        f'<w:gridSpan w:val="{box.columns}"/>' * (box.columns > 1),
        f'<w:vMerge w:val="{"restart" if box.rows else "continue"}"/>' * (box.rows != 1),
        f'<w:shd w:val="clear" w:fill="{shade}"/>' * bool(shade),
        '<w:vAlign w:val="center"/>' * (heading or box.rows == 1),
    ]
    align = "center" if heading else box.align
    style = f'<w:pStyle w:val="Cell"/>{"<w:keepNext/>" * keep}<w:jc w:val="{align}"/>'
    return (
        f"<w:tc><w:tcPr>{''.join(properties)}</w:tcPr>"
        f"<w:p><w:pPr>{style}</w:pPr>{_run(cell)}</w:p></w:tc>"
    )


def _run(cell: Cell) -> str:
    colour = grid.COLOURS.get(cell.tone)
    look = "<w:b/>" * (cell.tone == "strong") + f'<w:color w:val="{colour}"/>' * bool(colour)
    marks = {"\n": "<w:br/>", "\t": "<w:tab/>"}
    pieces = (
        marks.get(piece) or f'<w:t xml:space="preserve">{escape(piece)}</w:t>'
        for piece in re.split(r"([\n\t])", cell.text)
    )
    return f"<w:r><w:rPr>{look}</w:rPr>{''.join(pieces)}</w:r>"
