"""What only a permit can settle of the words around a table."""

from paiwu.api.common.v1.common_pb2 import MEDIUM_WATER
from paiwu.intake.outlets import KnownOutlet
from tests.intake import saving
from tests.intake.reading import read

HOUR = "时间,COD\n2025-03-08 10:00,300"
WATER = [
    KnownOutlet("DW001", MEDIUM_WATER, (), "总排口", units={"L1": "屠宰线"}),
    KnownOutlet("DW002", MEDIUM_WATER, (), "污水站进水口"),
]


def outlets_of(outcome):
    return [series.outlet for series in outcome.accepted.series]


def test_an_inlet_is_kept_only_if_the_permit_lists_it():
    listed, other = (read(f"进水水质\n{HOUR}", f"{o.code}.csv", outlets=WATER) for o in WATER[::-1])
    assert (outlets_of(listed), listed.told("INLET_IGNORED")) == (["DW002"], "")
    assert (outlets_of(other), "进水水质" in other.told("INLET_IGNORED")) == ([], True)


def test_an_outlets_name_in_a_title_serves_only_if_the_files_name_gives_none():
    text = f"总排口在线数据\n{HOUR}"
    assert outlets_of(read(text, "导出.csv", outlets=WATER)) == ["DW001"]
    named = read(text, "DW002.csv", outlets=WATER)
    assert (outlets_of(named), "DW001" in named.told("OUTLET_DIFFERS")) == (["DW002"], True)


def test_other_water_in_an_outlets_file_is_questioned():
    assert "雨水" in read(f"雨水排放口在线数据\n{HOUR}", "DW001.csv").told("OUTLET_DIFFERS")


def test_a_ledgers_subject_may_be_its_sheet():
    content = saving.workbook({"屠宰线": [["月份", "产量(t)"], ["2025-01", "5"]]})
    (operation,) = read(content, "台账.xlsx", outlets=WATER).accepted.operations
    assert operation.subject == "L1"


def test_a_cover_that_states_another_unit_refuses_columns_without_their_own():
    def workbook(heading):
        table = [["时间", heading], ["2025-03-08 10:00", "12"]]
        return saving.workbook({"说明": [["浓度单位均为μg/L"]], "数据": table})

    assert read(workbook("总铅"), "DW001.xlsx").refusal.reason == "UNIT_MISSING"
    assert read(workbook("总铅(μg/L)"), "DW001.xlsx").values("pb") == [0.012]


def test_a_sheet_of_examples_is_left_out():
    rows = [line.split(",") for line in HOUR.splitlines()]
    example = [rows[0], ["2025-01-01 00:00", "1"]]
    outcome = read(saving.workbook({"数据": rows, "填写示例": example}), "DW001.xlsx")
    assert (outcome.values("cod"), "填写示例" in outcome.told("SHEET_IGNORED")) == ([300], True)


def test_a_quoted_frame_does_not_show_its_password():
    told = read(f"{HOUR}\n注：平台收到 PW=123456;MN=1", "DW001.csv").told("TEXT_NOT_UNDERSTOOD")
    assert ("平台收到" in told, "123456" in told) == (True, False)


def test_an_unknown_logger_belongs_to_the_outlet_of_the_title_before_that_of_the_file():
    text = "排放口编号：DA002\n监测时间,SO2,MN\n2025-03-08 00:00,23,8801\n"
    assert outlets_of(read(text, "导出.csv")) == ["DA002"]
    named = read(text, "DA001.csv")
    assert (outlets_of(named), "DA001" in named.told("OUTLET_DIFFERS")) == (["DA002"], True)
