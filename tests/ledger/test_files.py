"""Ledgers sent as CSV and Excel files."""

import csv
import io
from datetime import date

import pytest
import xlsxwriter

from paiwu.accounting.ledger.rules import sheets
from paiwu.api.accounting.v1 import ledger_service_pb2 as api
from tests.ledger.keeping import SIGNED, Book
from tests.support.plants import example

HEADINGS = "日期,设施编号,是否正常,产品产量(kg)\n"


def sent(text, file_name="production.csv", encoding="utf-8", **fields):
    return {"content": text.encode(encoding), "file_name": file_name, **SIGNED, **fields}


@pytest.mark.parametrize("name", ["incinerator", "ammonia-urea"])
def test_every_template_can_be_filled_in_and_sent_back(cluster, name):
    book = Book(cluster, example(name))
    for form in book.forms():
        request = api.DownloadLedgerTemplateRequest(
            parent=book.name, kind=form.kind, specification=form.specification
        )
        blank = b"".join(part.chunk for part in book.stub.DownloadLedgerTemplate(request))
        samples = {"text": "示例", "number": "2", "time": "08:00"}
        cells = [c.choices[0] if c.choices else samples[c.type] for c in form.columns]
        row = io.StringIO()
        subject = [each.code for each in form.subjects[:1]]
        csv.writer(row).writerow(["2025-03-01", *subject, *cells, "", "", "甲", "乙"])
        receipt = book.send(content=blank + row.getvalue().encode(), file_name="表.csv")
        assert (receipt.accepted_count, list(receipt.notes)) == (1, [])
    assert [each.kind for each in book.entries()] == [form.kind for form in book.forms()]


def test_a_form_with_a_title_a_total_and_signatures_below(book):
    text = (
        "表 A.2 生产设施正常工况\r\n\r\n"
        "序号,日期,时间,编号,是否正常,产品产量/t,天气\r\n"
        '1,2025/3/1,8:00,L1,是,"1,200",晴\r\n'
        "2,2025/3/2,8:00,L2,否,,雨\r\n3,,,,,,\r\n合计,,,,,1200\r\n"
        "记录时间：2025年3月3日,,记录人：记录员丙,,审核人：,审核员丁\r\n"
    )
    receipt = book.send(**sent(text, "三月.csv", "gb18030"))
    assert [note.reason for note in receipt.notes] == ["IGNORED_COLUMN"]
    first, second = book.entries()
    assert (first.time, first.values["产品产量"]) == ("2025-03-01 08:00", "1200")
    assert (second.recorder, second.reviewer) == ("记录员丙", "审核员丁")
    assert second.reference == "三月.csv 第 5 行"
    assert book.send(**sent(text, "又一份.csv")).repeated_count == 2


def test_a_workbook_holds_a_form_on_each_sheet(book):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"default_date_format": "yyyy/m/d"}) as workbook:
        fuel, production = workbook.add_worksheet("燃料"), workbook.add_worksheet("production")
        workbook.add_worksheet("空白")
        fuel.write_row(0, 0, ["记录时间", "燃料名称", "用量", "单位", "含硫量（%）"])
        fuel.write_row(1, 0, [date(2025, 3, 1), "烟煤", 35.5, "t", 0.6])
        production.write_row(0, 0, ["记录时间", "编号", "是否正常", "生产负荷"])
        production.write_row(1, 0, [date(2025, 3, 2), "L1", "是", 85])
    book.send(content=content.getvalue(), file_name="台账.xlsx", **SIGNED)
    assert [(each.kind, each.time, dict(each.values)) for each in book.entries()] == [
        ("fuel", "2025-03-01", {"燃料名称": "烟煤", "用量": "35.5", "单位": "t", "含硫量": "0.6"}),
        ("production", "2025-03-02", {"是否正常": "是", "生产负荷": "85"}),
    ]


@pytest.mark.parametrize("heading", ["生产负荷", "生产负荷（%）"])
def test_a_percentage_is_taken_as_it_is_shown(book, heading):
    book.send(**sent(f"日期,编号,是否正常,{heading}\n2025-03-01,L1,是,85%\n"))
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as workbook:
        sheet = workbook.add_worksheet("production")
        sheet.write_row(0, 0, ["日期", "编号", "是否正常", heading])
        sheet.write_row(1, 0, ["2025-03-02", "L1", "是"])
        sheet.write(1, 3, 0.85, workbook.add_format({"num_format": "0%"}))
    book.send(content=content.getvalue(), file_name="台账.xlsx", **SIGNED)
    assert [each.values["生产负荷"] for each in book.entries()] == ["85", "85"]


def test_problems_name_the_row_and_the_column(unwritten):
    text = HEADINGS + "2025-03-01,L1,是,100\n\n2025-03-02,L7,是,100\n2025-03-03,L1,是,-5\n"
    assert unwritten.problems(**sent(text)) == [
        ("production.csv 第 4 行 编号", "UNKNOWN_SUBJECT"),
        ("production.csv 第 5 行 产品产量", "OUT_OF_RANGE"),
    ]


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        (sent(HEADINGS), "EMPTY_FILE"),
        (sent("%PDF-1.7"), "UNREADABLE_FILE"),
        (sent("甲,乙\n1,2\n"), "NO_HEADINGS"),
        (sent(HEADINGS + "2025-03-01,L1,是,1\n", "表.csv"), "REQUIRED"),
        (sent(HEADINGS + "2025-03-01,L1,是,1,200\n"), "TOO_MANY_CELLS"),
        (sent("日期,是否正常,是否正常\n2025-03-01,是,否\n"), "REPEATED_FIELD"),
        (sent("日期,编号,是否正常,型号\n2025-03-01,L1,是," + "长" * 300), "TOO_LONG"),
        (sent(HEADINGS + "2025-03-01,L1,是,1\n" * 41_000), "FILE_TOO_LARGE"),
    ],
)
def test_a_file_that_cannot_be_read_whole_is_refused(unwritten, fields, reason):
    assert [found for _, found in unwritten.problems(**fields)] == [reason]


def test_a_date_shown_as_its_serial_number_is_that_day(book):
    book.send(**sent(HEADINGS + "45717,L1,是,200\n45718.5,L1,是,200\n"))
    assert [each.time for each in book.entries()] == ["2025-03-01", "2025-03-02 12:00"]


def test_a_sheet_holds_exactly_its_stated_rows_whatever_stands_beside_them(unwritten, monkeypatch):
    monkeypatch.setattr(sheets, "MAX_ROWS", 30)
    pages = "".join(f"{HEADINGS}2025-03-{day:02},L1,是,1\n" for day in range(1, 31))
    assert unwritten.send(**sent(pages), validate_only=True).accepted_count == 30
    [(_, reason)] = unwritten.problems(**sent(pages + "2025-03-31,L1,是,1\n"))
    assert reason == "FILE_TOO_LARGE"


def test_a_table_of_20_001_rows_is_refused(unwritten):
    [(_, reason)] = unwritten.problems(**sent(HEADINGS + "2025-03-01,L1,是,1\n" * 20_001))
    assert reason == "FILE_TOO_LARGE"
