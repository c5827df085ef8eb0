"""Invented tables in the layouts that monitors and platforms export."""

import pytest

from tests.intake import saving
from tests.intake.reading import read

DAILY_REPORT = """烟气排放连续监测小时平均值日报表
排放源名称：1#锅炉,,,排放源编号：DA002,,,监测日期：2018年 08月 07日
时间,颗粒物,,,SO₂,,,标态流量,氧量,烟温,负荷,备注
,mg/m³,折算 mg/m³,kg/h,mg/m³,折算 mg/m³,kg/h,m³/h,%,℃,%,
00～01,5,6,0.5,20,24,2,100000,9,50,80,
01～02,7,8,0.7,21,25,2,100000,9,50,80,校准
23～24,,,,,,,,,,,停运
平均值,5,6,0.5,20,24,2,100000,9,50,80,
日排放总量(t),,,0.1,,,1,,,,,
烟气日排放总量单位：×10⁴m³/d。
上报单位(盖章)：,,报告日期：2018年8月8日"""


def by_outlet(outcome):
    return [(s.outlet, [list(c.values) for c in s.columns]) for s in outcome.accepted.series]


@pytest.mark.parametrize("as_workbook", [False, True])
def test_a_stacks_daily_report_is_read_with_its_title(as_workbook):
    rows = [line.split(",") for line in DAILY_REPORT.splitlines()]
    merges = ["A1:L1", "A3:A4", "B3:D3", "E3:G3", "L3:L4"]
    outcome = read(saving.workbook({"日报": rows}, merges) if as_workbook else DAILY_REPORT, "日报")
    assert outcome.accepted.series[0].outlet == "DA002"
    assert outcome.times == [f"2018-08-07 {hour}:00:00" for hour in ("00", "01", "23")]
    assert outcome.values("so2") == [20, 21, None]
    assert outcome.values("so2", corrected=True) == [24, 25, None]
    assert outcome.states("pm") == ["valid", "calibration", "stopped"]


def test_the_receipt_accounts_for_every_row_and_column_that_was_not_stored():
    outcome = read(DAILY_REPORT, "日报.csv")
    assert "第 8–11 行" in outcome.told("ROWS_IGNORED")
    assert all(
        name in outcome.told("COLUMN_IGNORED") for name in ("颗粒物 kg/h", "SO₂ kg/h", "负荷")
    )
    assert "烟温" in outcome.told("COLUMN_NOT_KEPT")
    assert "第 6 行" in outcome.told("REMARK_AS_MARK")
    assert "2018-08-07" in outcome.told("DAY_ASSUMED")


def test_a_monthly_report_gives_days_and_its_gas_totals_become_flows():
    outcome = read(
        "日平均值月报表\n监测月份：2025年 03月\n日期,SO2,,标态流量\n,mg/m3,t/d,×10⁴m³/d\n"
        "1日,20,0.05,240\n2日,21,0.05,120\n月排放总量(t),,2,"
    )
    assert outcome.times == ["2025-03-01 00:00:00", "2025-03-02 00:00:00"]
    assert outcome.accepted.series[0].interval_minutes == 1440
    assert outcome.values("flow") == [100_000, 50_000]


def test_three_header_rows_give_each_mark_to_its_own_pollutant():
    outcome = read(
        "监控时间,烟尘,,,二氧化硫,,\n,上报值,,数据标记,上报值,,数据标记\n"
        ",实测值(毫克/立方米),折算值(毫克/立方米),,实测值(毫克/立方米),折算值(毫克/立方米),\n"
        "2025-01-01 00,5,6,N,20,24,C"
    )
    assert (outcome.values("pm"), outcome.values("pm", corrected=True)) == ([5], [6])
    assert (outcome.states("pm"), outcome.states("so2")) == (["valid"], ["calibration"])


@pytest.mark.parametrize(
    "text",
    [
        "时间,DA001,,DA002,\n,SO2(mg/m3),标记,SO2(mg/m3),标记\n2025-01-01 00:00,1,N,2,N",
        "时间,DA001 SO2,状态,DA002_SO2,状态\n2025-01-01 00:00,1,N,2,N",
        "时间,SO2\nDA001\n2025-01-01 00:00,1\nDA002\n2025-01-01 00:00,2",
        "排放口编号：DA001\n时间,SO2\n2025-01-01 00:00,1\nDA002\n2025-01-01 00:00,2",
        "某厂DA001小时数据\n时间,SO2\n2025-01-01 00:00,1\n\n"
        "排放口：DA002\n时间,SO2\n2025-01-01 00:00,2",
        "MN,时间,SO2\nMN-88,2025-01-01 00:00,1\n除尘器排口(DA002),2025-01-01 00:00,2",
    ],
)
def test_outlets_that_share_a_table_stay_apart(text):
    assert by_outlet(read(text, "全厂.csv")) == [("DA001", [[1]]), ("DA002", [[2]])]


def test_a_sheets_name_counts_even_if_no_other_sheet_is_read():
    rows = [["时间", "SO2"], ["2025-01-01 00:00", "1"]]
    chosen = read(saving.workbook({"DA001": rows, "DA002": rows}), "DA001.xlsx", sheets=["DA002"])
    alone = read(saving.workbook({"DA002": rows}), "数据.xlsx")
    assert by_outlet(chosen) == by_outlet(alone) == [("DA002", [[1]])]
    assert alone.records.series[0].file_name == "数据.xlsx"
    inlet = read(saving.workbook({"DA001进口": rows}), "DA001.xlsx")
    assert (by_outlet(inlet), bool(inlet.told("INLET_IGNORED"))) == ([], True)


def test_a_note_that_mentions_an_outlet_does_not_take_the_rows_below_it():
    text = "时间,SO2\n2025-01-01 00:00,1\n注：DA002 停产\n2025-01-01 01:00,2"
    assert by_outlet(read(text)) == [("DA001", [[1, 2]])]


def test_a_date_on_a_line_of_its_own_heads_the_hours_below_it():
    outcome = read("时间,SO2\n2025年1月1日\n00:00,1\n01:00,1\n2025年1月2日\n00:00,2")
    assert outcome.times == ["2025-01-01 00:00:00", "2025-01-01 01:00:00", "2025-01-02 00:00:00"]


def test_hours_days_and_manual_results_in_one_table_are_told_apart():
    records = read(
        "时间,数据类型,SO2(mg/m3)\n2025-01-01 00:00,小时数据,20\n2025-01-01 00:00,日数据,21\n"
        "2025-01-01 00:00,最大值,99\n2025-01-01 10:00,手工监测,23"
    ).accepted
    assert [(s.interval_minutes, *s.columns[0].values) for s in records.series] == [
        (60, 20),
        (1440, 21),
    ]
    assert [result.concentration.value for result in records.manual_results] == ["23"]


def test_a_long_table_may_name_the_flow_as_hj_212_does():
    outcome = read(
        "监测时间,因子名称,最大值,平均值,折算平均值,单位\n"
        "2025-01-01 00:00,二氧化硫,30,20,24,mg/m3\n2025-01-01 00:00,废气,30,20,,m3/s"
    )
    assert (outcome.values("so2"), outcome.values("so2", corrected=True)) == ([20], [24])
    assert outcome.values("flow") == [72_000]


def test_a_pollutant_may_be_named_only_in_the_title():
    outcome = read(
        "监测因子：二氧化硫  单位：μg/m3\n时间,实测值,折算值\n2025-01-01 00:00,1000,2000"
    )
    assert (outcome.values("so2"), outcome.values("so2", corrected=True)) == ([1], [2])


def test_what_was_measured_before_the_treatment_is_not_an_emission():
    wide = read("时间,进水COD,出水COD\n2025-01-01 00:00,300,30", "DW001.csv")
    assert wide.values("cod") == [30]
    assert "进水COD" in wide.told("COLUMN_IGNORED")
    long = read("点位,时间,SO2\nDA001进口,2025-01-01 00:00,900\nDA001出口,2025-01-01 00:00,9")
    assert long.values("so2") == [9]
    assert "第 2 行" in long.told("INLET_IGNORED")


@pytest.mark.parametrize(
    ("text", "name", "reason"),
    [
        ("时间,SO2\n2025-01-01 00:00,1", "数据.csv", "OUTLET_MISSING"),
        ("时间,SO2\n2025-01-01 00:00,1", "DA009.csv", "UNKNOWN_OUTLET"),
        ("时间,COD(mg/L)\n2025-01-01 00:00,1", "DA001.csv", "UNIT_MISMATCH"),
        ("MN,时间,SO2\na,2025-01-01 00:00,1\nb,2025-01-01 00:00,1", "DA001.csv", "SEVERAL_POINTS"),
        ("时间,SO2,流量(m3/h)\n2025-01-01 00:00,1,12,500", "DA001.csv", "ROW_TOO_LONG"),
        (
            '时间,SO2,备注\n2025-01-01 00:00,1,"a\n2025-01-01 01:00,1,',
            "DA001.csv",
            "UNCLOSED_QUOTE",
        ),
        ("甲,乙\n1,2", "DA001.csv", "HEADER_NOT_FOUND"),
        ("\r\n", "DA001.csv", "EMPTY_FILE"),
        (b"%PDF-1.7", "DA001.csv", "UNREADABLE_FILE"),
        (b"PK\x03\x04 cut short", "DA001.xlsx", "UNREADABLE_FILE"),
    ],
)
def test_a_file_that_cannot_be_understood_is_refused_with_its_cause(text, name, reason):
    assert {found for found, _ in read(text, name).errors} == {reason}


def test_a_mapping_settles_what_detection_cannot():
    text = "T,甲,Q,K,乙\n2025-01-01 00:00,20,10,X1,5\n2025-01-01 01:00,21,10,N,5"
    columns = [
        {"heading": "T", "parameter": "time"},
        {"heading": "甲", "parameter": "化学需氧量"},
        {"heading": "#3", "parameter": "flow", "unit": "L/s"},
        {"heading": "K", "parameter": "status"},
        {"heading": "X1", "parameter": "stopped"},
        {"heading": "乙", "ignore": True},
        {"heading": "丙", "ignore": True},
    ]
    outcome = read(text, "DW001.csv", columns=columns)
    assert (outcome.values("cod"), outcome.values("flow")) == ([20, 21], [36, 36])
    assert outcome.states("flow") == ["stopped", "valid"]
    assert "“丙”" in outcome.told("MAPPING_UNUSED")
    assert "X1" not in outcome.told("MAPPING_UNUSED")


def test_points_of_other_plants_are_skipped_only_on_request():
    header, own, other = (
        "时间,监测点编号,SO2\n",
        "2025-01-01 00:00,MN-88,1\n2025-01-01 01:00,MN-88,2\n",
        "2025-01-01 00:00,MN-99,7\n2025-01-01 01:00,MN-99,8\n",
    )
    assert "skip_other_points" in read(header + own + other, "平台.csv").refusal.description
    outcome = read(header + own + other, "平台.csv", skip_other_points=True)
    assert (outcome.values("so2"), "MN-99" in outcome.told("POINTS_SKIPPED")) == ([1, 2], True)
    assert (
        read(header + other, "平台.csv", skip_other_points=True).refusal.reason == "UNKNOWN_OUTLET"
    )
