"""Each manual result gets the flow and the oxygen of its own sample."""

from tests.intake.reading import read, warnings_in

TITLE = "采样时间：2025-03-08 10:00\n"


def pairs(text, condition):
    outcome = read(TITLE + text)
    results = outcome.accepted.manual_results
    found = [(one.concentration.value, getattr(one, condition).value) for one in results]
    return found, {note.reason for note in warnings_in(outcome.problems)}


def test_by_a_column_that_numbers_the_samples():
    text = "频次,检测项目,检测结果\n第一次,颗粒物,5\n第二次,颗粒物,6\n"
    text += "第一次,含氧量,9\n第二次,含氧量,13\n"
    assert pairs(text, "oxygen") == ([("5", "9"), ("6", "13")], set())


def test_by_the_same_repeat_under_another_group():
    text = "颗粒物(mg/m³),,含氧量(%),,采样点位\n第一次,第二次,第一次,第二次,\n5,6,9,13,DA001\n"
    assert pairs(text, "oxygen") == ([("5", "9"), ("6", "13")], set())


def test_by_nearness_with_a_warning_whether_they_come_first_or_last():
    flows, results = ["标干流量(m³/h),100", "标干流量(m³/h),120"], ["颗粒物,5", "二氧化硫,6"]
    for first, second in [(flows, results), (results, flows)]:
        text = "\n".join(["检测项目,检测结果", first[0], second[0], first[1], second[1]])
        assert pairs(text, "flow") == ([("5", "100"), ("6", "120")], {"CONDITIONS_ASSUMED"})


def test_a_standard_flow_outranks_a_plain_one_wherever_it_stands():
    long = "检测项目,检测结果\n标干流量(m³/h),100\n烟气流量(m³/h),150\n颗粒物,5\n"
    wide = "采样点位,颗粒物,标干流量(m³/h),烟气流量(m³/h)\nDA001,5,100,150\n"
    assert pairs(long, "flow") == pairs(wide, "flow") == ([("5", "100")], set())
