"""Numbers, units and marks in tables of automatic data."""

import pytest

from paiwu.api.accounting.v1.accounting_service_pb2 import TABLE_KIND_AUTOMATIC
from tests.intake.reading import read


def hours(headings, *rows, name="DA001.csv", **options):
    lines = (f"2025-01-01 {hour:02}:00,{row}" for hour, row in enumerate(rows))
    return read("\n".join([f"时间,{headings}", *lines]), name, **options)


@pytest.mark.parametrize(
    ("heading", "name", "parameter", "standard"),
    [
        ("流量l/s", "DW001", "flow", 7.2),
        ("流量t/d", "DW001", "flow", 2 / 24),
        ("流量(万吨/日)", "DW001", "flow", 20_000 / 24),
        ("flow_m3_per_h", "DW001", "flow", 2),
        ("烟气流量（m³/s）", "DA001", "flow", 7200),
        ("废气排放量(万标立方米)", "DA001", "flow", 20_000),
        ("总磷(µg/L)", "DW001", "tp", 0.002),
        ("NH3(mg/L)", "DW001", "nh3n", 2),
        ("P H", "DW001", "ph", 2),
        ("SO2(微克每立方米)", "DA001", "so2", 0.002),
        ("SO₂/(mg·m⁻³)", "DA001", "so2", 2),
        ("NOx as NO2 (ppmv)", "DA001", "nox", 2 * 46.01 / 22.4),
        ("Particulate Matter (mg/Nm³ dry)", "DA001", "pm", 2),
        ("1#炉二氧化硫时均值", "DA001", "so2", 2),
        ("a21026-Avg", "DA001", "so2", 2),
    ],
)
def test_a_heading_gives_the_parameter_and_its_unit(heading, name, parameter, standard):
    assert hours(heading, "2", name=name).values(parameter) == [pytest.approx(standard, rel=1e-12)]


@pytest.mark.parametrize(
    ("cell", "value", "state"),
    [
        ("0", 0, "valid"),
        ("", None, "unspecified"),
        ("/", None, "unspecified"),
        ("—", None, "unspecified"),
        ("<0.01", 0.01, "below_detection"),
        ("＜２０", 20, "below_detection"),
        ("0.01L", 0.01, "below_detection"),
        ("ND(3)", 3, "below_detection"),
        ("未检出", None, "unspecified"),
        ("2.4×10³", 2400, "valid"),
        ("2.4×103", 2400, "valid"),
        ("3.2×10⁻³", 0.0032, "valid"),
        ("5 mg/m³", 5, "valid"),
        (">500", 500, "invalid"),
        ("-1.5", -1.5, "invalid"),
        ("20.1 D", 20.1, "fault"),
        ("20.1(C)", 20.1, "calibration"),
        ("停运", None, "stopped"),
    ],
)
def test_a_cell_gives_a_value_and_a_state(cell, value, state):
    outcome = hours("SO2(mg/m3)", cell, "1")
    assert (outcome.values("so2")[0], outcome.states("so2")[0]) == (value, state)


@pytest.mark.parametrize("cell", ["约20", "inf", "1e400", "1.2.3", "5 mg/L", "6~8", "2 0"])
def test_a_cell_that_is_no_number_is_refused_by_row(cell):
    assert hours("SO2(mg/m3)", "1", cell).errors == [("NOT_A_NUMBER", "DA001.csv 第 3 行")]


@pytest.mark.parametrize(
    ("headings", "row"),
    [
        ("SO2(mg/m3),SO2检出限", "ND,0.5"),
        ("SO2(mg/m3),SO2检出限(μg/m3)", "ND,500"),
        ("SO2,SO2检出限(μg/m3)", "ND,500"),
        ("污染物,监测值,单位,检出限(mg/m3)", "SO2,ND,μg/m3,0.5"),
    ],
)
def test_a_column_of_detection_limits_is_read_in_its_own_unit(headings, row):
    outcome = hours(headings, row, kind=TABLE_KIND_AUTOMATIC)
    assert (outcome.values("so2"), outcome.states("so2")) == ([0.5], ["below_detection"])


def test_decimal_commas_hold_for_detection_limits():
    column = read("时间;SO2;SO2检出限\n2025-01-01 00:00;ND;0,5", kind=TABLE_KIND_AUTOMATIC)
    assert column.values("so2") == [0.5]
    (result,) = read("采样时间;SO2\n2025-01-01 00:00;ND\n检出限;0,5").accepted.manual_results
    assert result.concentration.value == "0.5"


@pytest.mark.parametrize("unread", ["1,5", "1.5"])
def test_an_unread_column_among_decimal_commas_keeps_its_marks_to_itself(unread):
    outcome = read(f"时间;SO2;状态;NO;状态;NOx;状态\n2025-01-01 00:00;1,5;N;{unread};D;1,5;N")
    assert outcome.states("so2") == ["valid"]
    assert "“NO”列有数值" in outcome.told("COLUMN_IGNORED")


def test_a_flow_without_a_unit_is_refused_with_the_remedy():
    refusal = hours("COD,流量", "30,10", name="DW001.csv").refusal
    assert refusal.reason == "UNIT_MISSING"
    assert "流量(m³/h)" in refusal.description


def test_a_meters_totals_are_not_taken_for_flows():
    totals = (f"30,{total}" for total in range(5000, 5100, 10))
    assert hours("COD,累计流量(m3)", *totals, name="DW001.csv").refusal.reason == "METER_READINGS"


def test_flow_comes_from_the_velocity_only_with_a_duct_area():
    headings, row = "SO2,流速(m/s),烟温(℃),静压(kPa),湿度(%)", "1,10,91,-1.325,10"
    by_hand = 3600 * 2 * 10 * 273 / 364 * 100_000 / 101_325 * 0.9
    assert hours(headings, row, duct_area="2").values("flow") == [pytest.approx(by_hand)]
    without = hours(headings, row)
    assert (without.values("flow"), "duct_area" in without.told("FLOW_NOT_DERIVED")) == ([], True)


def test_a_wet_concentration_is_not_taken_for_a_dry_one():
    outcome = hours("SO2湿基(mg/m3),SO2干基(mg/m3)", "9,10")
    assert outcome.values("so2") == [10]
    assert "SO2湿基" in outcome.told("COLUMN_IGNORED")


@pytest.mark.parametrize(
    ("headings", "row", "so2", "nox"),
    [
        ("SO2,NOx,状态", "1,1,D", "fault", "fault"),
        ("SO2,状态,NOx,状态", "1,D,1,O", "fault", "valid"),
        ("SO2,状态,NO,状态,NOx,状态", "1,N,1,D,1,N", "valid", "valid"),
        ("SO2,自动标记,人工标记,NOx,自动标记,人工标记", "1,N,校准,1,N,--", "calibration", "valid"),
        ("SO2,NOx,是否有效", "1,1,否", "invalid", "invalid"),
        ("SO2,NOx,is_valid", "1,1,1", "valid", "valid"),
        ("SO2,NOx,备注", "1,1,CEMS维护", "maintenance", "maintenance"),
        ("SO2,NOx,备注", "1,1,校准后恢复正常", "valid", "valid"),
        ("SO2,NOx,状态,工况标记", "1,1,N,停运", "stopped", "stopped"),
        ("SO2,NOx,工况", "300,300,故障", "valid", "valid"),
        ("SO2,NOx,工况", "300,300,停炉", "valid", "valid"),
        ("SO2,NOx", "停运,", "stopped", "stopped"),
    ],
)
def test_marks_reach_the_values_that_they_speak_of(headings, row, so2, nox):
    outcome = hours(headings, row)
    assert (outcome.states("so2"), outcome.states("nox")) == ([so2], [nox])


def test_marks_that_are_not_understood_are_never_passed_over():
    assert hours("SO2,状态", "1,N", "1,Zz").errors == [("UNKNOWN_MARK", "DA001.csv 第 3 行")]
    assert "像是数据标记" in hours("SO2,甲", "1,正常", "1,校准").told("COLUMN_IGNORED")


def test_a_repeat_counts_once_and_a_different_value_is_refused():
    header = "时间,SO2\n2025-01-01 00:00,1\n2025-01-01 01:00,2\n"
    repeated = read(header + "2025-01-01 00:00,1")
    assert (repeated.values("so2"), "第 4 行" in repeated.told("ROWS_REPEATED")) == ([1, 2], True)
    differing = read(header + "2025-01-01 00:00,3")
    assert differing.errors == [("CONFLICTING_VALUES", "DA001.csv 第 2、4 行")]


def test_one_clash_among_a_loggers_minutes_spoils_only_that_minute():
    minutes = [f"2025-01-01 00:{minute:02},1" for minute in range(60)]
    outcome = read("\n".join(["时间,SO2", *minutes, "2025-01-01 00:01,2"]))
    assert outcome.states("so2") == ["valid", "invalid", *["valid"] * 58]
    assert "第 3、62 行" in outcome.told("CONFLICTING_VALUES")
    twice = [*minutes, *(line[:-1] + "2" for line in minutes)]
    assert read("\n".join(["时间,SO2", *twice])).refusal.reason == "CONFLICTING_VALUES"
