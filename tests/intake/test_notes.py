"""Invented titles and footnotes: ordinary ones give no warning, and doubtful ones are quoted."""

import pytest

from tests.intake import saving
from tests.intake.reading import dry_run, read, warnings_in

TABLE = "监测时间,SO2(mg/m³),NOx(mg/m³)\n2025-03-08 00:00,10,4"
TITLES = """\
烟气排放连续监测小时平均值日报表
示例化肥有限公司 2025年3月 1#锅炉烟气在线监测数据
某某（集团）化工有限公司
企业名称：示例（虚构）有限公司,,排放口名称：1#锅炉排放口
排污单位：示例公司  排放口编号：DA001  监测日期：2025年3月8日
查询时间：2025-03-08 00:00:00 至 2025-03-08 23:59:59
导出时间：2025-04-01 10:22:33  导出人：某某
统计周期：2025-03-08~2025-03-09
数据类型：小时数据
单位：mg/m³
（单位：毫克/立方米）
单位：示例化工有限公司
表1 有组织废气监测结果
表D.9 烟气排放连续监测小时平均值日报表
附件2
Hourly emissions report
Generated on 2025-04-01 by CEMS
Monthly export
ACME Chemical Co., Ltd.
Stack: DA001
MN号：88888880000001
设备编号：A-12
污染源名称：示例厂 监控点名称：废气排放口
无锡示例化工厂合成氨装置废气历史数据
历史数据
历史数据查询
DA001
2025年3月
报告编号：HJ-2025-001
固定污染源烟气排放连续监测系统（CEMS）小时数据
安徽无为示例建材有限公司废气日报
烟道截面积：2.5m² 基准氧含量：9%
尿素造粒塔
危险废物焚烧炉烟气在线监测数据（2025年第一季度）
虚构数据，仅供测试
填报单位（盖章）：
监测因子：二氧化硫、氮氧化物
数据来源：重点排污单位自动监控与基础数据库系统
时间范围：2025-03-08 至 2025-03-09
排放标准：GB 13271-2014 表3
固定污染源编号：DA001,,监测日期：2025年03月08日
锅炉型号：SZL20,净化方式：SNCR+布袋除尘,运行负荷：85%
单位：mg/m³（注明者除外）
小时均值及最大值、最小值统计表
sep=,"""
FOOTNOTES = """\
注：ND表示未检出
注：“ND”表示未检出，“/”表示未监测。
备注：“L”表示检测结果低于方法检出限
备注：检测结果低于检出限时，以“检出限+L”表示。
备注：无
备注：
备注：/
注：1、本报告仅对本次样品负责；2、执行《锅炉大气污染物排放标准》（GB 13271-2014）表3标准。
制表人：某某,审核人：某某,日期：2025年3月9日
制表：某某  审核：某某
上报单位(盖章)：,负责人：,报告人：
填表日期：2025年3月9日
以下空白
第1页 共1页
共 2 条记录
注：N-正常，F-停运，D-故障，M-维护，C-校准，T-超测定上限，B-通讯异常
注：浓度均为标态干基浓度
注：时间为北京时间
注：pH无量纲
注：以上数据均为实测值
说明：数据来源于在线监测系统
烟气日排放总量单位：×10⁴m³/d。
平均值,11,4.5
排放限值,50,100
达标情况,达标,达标
是否达标,是,是
超标次数,0,0
Total,22,9
End of report
声明：本报告仅对本次采样负责。
有效小时数,24
共3条记录,第1/1页
注：氮氧化物以NO2计
注：本表数据为虚构
检测方法,定电位电解法,定电位电解法"""
DOUBTFUL = """\
注：3月8日仪器故障，数据仅供参考
数据已扣除本底
注：未检出按0计
注：0表示未检出
注：SO2分析仪漂移
本表为模拟数据
注：低于检出限的按检出限一半填写
注：数值为排放量
注：超标数据已删除
注：氮氧化物以NO计
注：已按排放限值修约
注：样品稀释10倍
Values are estimates"""


def warnings_of(text):
    lines, problems = dry_run(text, "DA001.csv")
    assert [line.split()[-2:] for line in lines] == [["nox", "4"], ["so2", "10"]]
    return [warning.description for warning in warnings_in(problems)]


@pytest.mark.parametrize("title", TITLES.splitlines())
def test_an_ordinary_title_gives_no_warning(title):
    assert warnings_of(f"{title}\n{TABLE}") == []


@pytest.mark.parametrize("footnote", FOOTNOTES.splitlines())
def test_an_ordinary_footnote_gives_no_warning(footnote):
    assert warnings_of(f"{TABLE}\n{footnote}") == []


@pytest.mark.parametrize("note", DOUBTFUL.splitlines())
def test_a_note_that_is_not_understood_is_quoted_above_or_below(note):
    for text in (f"{note}\n{TABLE}", f"{TABLE}\n{note}"):
        (warning,) = warnings_of(text)
        assert note in warning


def test_an_inlet_or_a_basis_on_another_sheet_is_quoted():
    table = [["监测时间", "COD(mg/L)"], ["2025-03-08 10:00", "280"]]
    for note in (["表中浓度均为折算值"], ["监测位置", "进水口"]):
        outcome = read(saving.workbook({"数据": table, "说明": [note]}), "DW001.xlsx")
        (warning,) = warnings_in(outcome.problems)
        assert (warning.reason, note[-1] in warning.description) == ("SHEET_IGNORED", True)
