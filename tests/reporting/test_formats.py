"""One document in five formats: what users wrote stays text, and pages are fit to file."""

import io
import zipfile

import docx
import pypdfium2
import pytest
from docx.enum.section import WD_ORIENT

from paiwu.reporting.formats import FILE_TYPES, Printer, grid
from paiwu.reporting.rules.cells import number, text
from paiwu.reporting.rules.document import (
    Cell,
    Chapter,
    Column,
    Document,
    Paragraph,
    Table,
    read_document,
)
from tests.reporting.reading_back import ROWS, pdf_pages, squeezed

TYPES = {kind.suffix: kind for kind in FILE_TYPES}
AWKWARD = [
    "<script>alert(1)</script><b>粗</b>&amp;",
    '=HYPERLINK("http://example.invalid","点击")',
    "+1-2",
    "@SUM(A1)",
    "{=1+1}",
    '#panic("x") *粗* $x$ ] // \\ @label',
    "{{ 7*7 }} {% raw %}",
    "</w:t></w:r>]]>",
    "<r><t>富文本</t></r>",
    "_x000D_",
    "第一行\n第二行\t之后",
    "长" * 3000,
]


def table(rows, width=1, **fields):
    columns = tuple(Column(str(n), f"第{n}栏") for n in range(width))
    return Table("t", "示例表", columns, tuple(rows), **fields)


def document(*blocks, holder="虚构公司"):
    cover = (Paragraph(text(holder), "单位名称"),)
    return Document("报告", "2025", holder, cover, (Chapter("一、正文", blocks),))


def render(one, suffix):
    return Printer().render(one, TYPES[suffix])


@pytest.fixture(scope="module")
def awkward():
    return document(table((text(words),) for words in AWKWARD), holder=AWKWARD[0])


@pytest.mark.parametrize("suffix", ROWS)
def test_text_comes_back_as_it_was_written(awkward, suffix):
    found = [row[0] for row in ROWS[suffix](render(awkward, suffix)) if row]
    assert [words for words in AWKWARD if words not in found] == []


def test_text_in_a_pdf_is_not_markup(awkward):
    printed = squeezed("".join(pdf_pages(render(awkward, "pdf"))))
    assert [words for words in AWKWARD[:-1] if squeezed(words) not in printed] == []
    assert printed.count("长") == 3000


def test_a_workbook_has_no_formula_and_no_outside_link(awkward):
    with zipfile.ZipFile(io.BytesIO(render(awkward, "xlsx"))) as parts:
        everything = b"".join(parts.read(name) for name in parts.namelist())
    assert b"<f>" not in everything
    assert b"<f " not in everything
    assert b"External" not in everything


@pytest.mark.parametrize("suffix", ["docx", "xlsx"])
def test_a_control_character_from_another_service_does_not_break_the_file(suffix):
    content = render(document(table([(text("甲\x00\x0b乙"),)])), suffix)
    assert ["甲\ufffd\ufffd乙"] in ROWS[suffix](content)


def test_a_file_name_holds_no_path_and_no_header():
    named = document(holder='../..\\甲"\r\nSet-Cookie: a=b;' + "乙" * 300)
    name = next(Printer().download(named, TYPES["json"])).file_name
    assert not set(name.removesuffix(".json")) & set('./\\"\r\n:;= ')
    assert len(name.encode()) <= 255


def test_a_small_mass_is_not_rounded_away():
    small = document(table([(number(1.234567891e-9),)]))
    assert "0.00000000123457" in pdf_pages(render(small, "pdf"))[-1]
    for suffix, read in ROWS.items():
        exact = suffix in ("json", "xlsx")
        assert [1.234567891e-9 if exact else "0.00000000123457"] in read(render(small, suffix))


def test_a_long_wide_table_lies_across_numbered_pages_under_repeated_headings():
    wide = document(table([(Cell("DA001"), *[Cell(str(n))] * 11) for n in range(90)], 12, merged=1))
    content = render(wide, "pdf")
    pages, sizes = pdf_pages(content), [page.get_size() for page in pypdfium2.PdfDocument(content)]
    assert len(pages) > 4
    for serial, page in list(enumerate(pages, 1))[2:]:
        assert {"第11栏", "DA001"} <= set(page.split())
        assert f"第{serial}页共{len(pages)}页" in squeezed(page)
    assert [width > height for width, height in sizes[1:3]] == [False, True]
    assert b"/FontFile" in content
    word = docx.Document(io.BytesIO(render(wide, "docx")))
    assert word.sections[-1].orientation == WD_ORIENT.LANDSCAPE
    assert word.tables[0]._tbl.tr_lst[0].xpath("w:trPr/w:tblHeader")
    assert "PAGE" in word.sections[0].footer._element.xml


def test_rows_that_are_not_printed_are_announced_and_kept_in_the_workbook():
    long = document(table((number(n),) for n in range(grid.MAX_PRINTED_ROWS + 1)))
    assert f"本表共 {grid.MAX_PRINTED_ROWS + 1} 行" in render(long, "html").decode()
    assert [grid.MAX_PRINTED_ROWS] in ROWS["xlsx"](render(long, "xlsx"))


def test_the_stored_json_reads_back_to_the_same_document(awkward):
    assert read_document(awkward.json) == awkward
    assert read_document(awkward.json).content_hash == awkward.content_hash


def test_word_is_offered_a_break_between_outlet_codes_so_that_none_is_cut():
    content = render(document(table([(text("DA001、DW001、厂界"),)])), "docx")
    assert ["DA001、\u200bDW001、厂界"] in ROWS["docx"](content)
