"""A figure that is merged downwards is read in each row, with a warning if it may be a total."""

import io
import zipfile

import pytest

from tests.intake import saving
from tests.intake.reading import read, warnings_in

HOURS = "时间,COD(mg/L),排水量(m³)\n2025-03-08 00:00,30,2400\n2025-03-08 01:00,31,\n"
MONTHS = "月份,对象,产量(t)\n2025-01,PU001,900\n2025-02,PU001,\n"
SAMPLES = "采样时间,排放口编号,{}\n2025-03-08 09:00,DW001,{}\n2025-03-08 11:00,DW001,{}\n"


def rows_of(text):
    return [line.split(",") for line in text.splitlines()]


def xlsx(text):
    """The third cell of the second row is merged with the one below it, here as in the others."""
    return saving.workbook({"表": rows_of(text)}, ["C2:C3"])


def xlsx_with_a_margin(text):
    return saving.workbook({"表": [["", *row] for row in rows_of(text)]}, ["D2:D3"])


def web_page(text):
    rows = [[f"<td>{cell}</td>" for cell in row] for row in rows_of(text)]
    rows[1][2], rows[2][2] = rows[1][2].replace("<td", '<td rowspan="2"'), ""
    return f"<table>{''.join('<tr>' + ''.join(row) + '</tr>' for row in rows)}</table>".encode()


def ods(text):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = [[cell.format(one) for one in ["", *row]] for row in rows_of(text)]
    rows[1][3] = rows[1][3].replace(" office:", ' table:number-rows-spanned="2" office:')
    body = "".join(f"<table:table-row>{''.join(row)}</table:table-row>" for row in rows)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f"<doc><table:table>{body}</table:table></doc>")
    return content.getvalue()


def merged_in(content):
    problems = read(content, "DW001").problems
    assert not problems.errors
    return [note for note in warnings_in(problems) if note.reason == "FIGURE_MERGED"]


@pytest.mark.parametrize("saved", [xlsx, xlsx_with_a_margin, web_page, ods])
@pytest.mark.parametrize(
    ("text", "column"),
    [(HOURS, "排水量"), (MONTHS, "产量"), (SAMPLES.format("COD(mg/L)", 30, ""), "COD")],
    ids=["hours", "months", "samples"],
)
def test_a_figure_over_several_times_is_questioned(saved, text, column):
    (warning,) = merged_in(saved(text))
    assert column in warning.description
    assert warning.field.endswith("第 2 行")


@pytest.mark.parametrize(
    "text",
    [
        SAMPLES.format("排水量(m³/d),COD(mg/L)", "900,30", ",32"),
        "污染物,检测结果,平均值,采样时间\nCOD,30,31,2025-03-08 09:00\nCOD,32,,2025-03-08 11:00\n",
        "时间,污染物,流量(m³/h),浓度(mg/L)\n2025-03-08 00:00,COD,90,30\n2025-03-08 00:00,氨氮,,2\n",
        MONTHS.replace("900", "0"),
    ],
    ids=["the flow of samples", "a mean that is not read", "the flow of one hour", "nothing made"],
)
def test_a_figure_that_rows_usually_share_is_not(text):
    assert merged_in(xlsx(text)) == []
