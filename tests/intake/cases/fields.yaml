# Invented files: labels and their values in cells of their own, and tables of several pages.
- name: an outlet and a day over hours
  text: "排放口编号,DA002,监测日期,2025-03-08\n时间,SO2,NOx,O2\n00:00,1,,\n01:00,2,,\n"
  hours: {from: 2025-03-08 00:00, of: DA002 so2, first: 1, count: 2}
- name: a field a row, in a file named for the day of its export
  file: 导出20250310.csv
  text: "日报\n监测点,DA002\n监测日期,2025-03-08\n时间,SO2\n00:00,1\n01:00,2\n"
  hours: {from: 2025-03-08 00:00, of: DA002 so2, first: 1, count: 2}
- name: over a laboratory's one column of results
  text: "采样点位,DW001,采样日期,2025/3/8\n检测项目,单位,检测结果,限值\n化学需氧量,mg/L,38,50\n"
  values: [2025-03-08 00:00 DW001 cod 38]
  warnings: {CLOCK_ASSUMED: 钟点}
- name: over a stack's report with repeats and sub-rows
  sheet: 报告
  text: |
    检测点位,DA001,,采样日期,2025/3/8
    排气筒高度(m),15,,净化设施,布袋除尘
    检测项目,,单位,第一次,第二次,平均值
    颗粒物,实测浓度,mg/m³,5.2,5.4,5.3
    颗粒物,折算浓度,mg/m³,6.5,6.9,6.7
    颗粒物,平均浓度,mg/m³,5.3,,
    颗粒物,达标情况,/,达标,,
  values: [2025-03-08 00:00 DA001 pm 5.2, 2025-03-08 00:00 DA001 pm 5.4]
  warnings: {CLOCK_ASSUMED: 钟点}
- name: figures among the fields are quoted
  text: |
    点位,DA001,采样日期,2025/3/8
    标干流量(m³/h),10000,含氧量(%),9
    检测项目,实测浓度(mg/m³),折算浓度(mg/m³),限值(mg/m³)
    颗粒物,5.2,6.5,20
  values: [2025-03-08 00:00 DA001 pm 5.2]
  warnings: {CLOCK_ASSUMED: 钟点, TEXT_NOT_UNDERSTOOD: "10000"}
- name: labels over their values
  text: |
    采样点位,采样日期,样品状态,采样人
    DW001,2025/3/8,无色透明,某某
    检测项目,单位,检测结果,限值
    化学需氧量,mg/L,38,50
  values: [2025-03-08 00:00 DW001 cod 38]
  warnings: {CLOCK_ASSUMED: 钟点}
- name: a unit after a company's name
  text: "企业名称,某某公司,单位,μg/L\n监测时间,总磷\n2025-03-08 10:00,340\n"
  values: [2025-03-08 10:00 tp 0.34]
- name: an inlet after a company's name
  text: "企业名称,某某公司,监测位置,进水口\n监测时间,COD\n2025-03-08 10:00,340\n"
  values: []
  warnings: {INLET_IGNORED: 进水口}
- name: the pollutant as a field
  text: "监测因子,氨氮\n监测时间,监测值\n2025-03-08 10:00,1.5\n"
  values: [2025-03-08 10:00 nh3n 1.5]
- name: maxima by a field
  text: "统计方式：最大值\n监测时间,SO2\n2025-03-08 10:00,280\n"
  refused: {EXTREMES_ONLY: 最大值}
- name: the day of a calibration is not the data's
  text: "日报 2025年3月8日\n上次校准日期：2025-03-01\n时间,SO2\n00:00,1\n01:00,2\n"
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 2}
- name: nor is the stamp of an export
  file: 12月8日日报_20260110.csv
  text: "时间,SO2\n00:00,1\n01:00,2\n"
  hours: {from: 2025-12-08 00:00, of: so2, first: 1, count: 2}
- name: signatures in cells of their own
  text: "监测时间,SO2,NOx,O2\n2025-03-08 10:00,1,,\n制表人,某某,审核人,某某\n"
  values: [2025-03-08 10:00 so2 1]
- name: a title holds for its second page
  text: "进水监测数据\n监测时间,COD\n2025-03-08 10:00,280\n续表\n监测时间,COD\n2025-03-08 11:00,290\n"
  values: []
  warnings: {INLET_IGNORED: 第 3、6 行}
- name: what stands over numbered parts holds for each
  text: |
    DA002
    一、实测浓度
    监测时间,SO2
    2025-03-08 10:00,20
    二、折算浓度
    监测时间,SO2
    2025-03-08 10:00,24
  values: [2025-03-08 10:00 DA002 so2 20, 2025-03-08 10:00 DA002 so2_corrected 24]
- name: a day of hours that end, on two pages
  text: "2025年3月8日\n时间,SO2\n22:00,1\n时间,SO2\n23:00,2\n24:00,3\n"
  hours: {from: 2025-03-08 21:00, of: so2, first: 1, count: 3}
  warnings: {LABELLED_BY_END: 终点}
- name: shifts across the top, one below another, into the next day
  text: "2025年3月8日\n时间,22:00,23:00\nSO2,1,2\n时间,00:00,01:00\nSO2,3,4\n"
  hours: {from: 2025-03-08 22:00, of: so2, first: 1, count: 4}
  warnings: {NEXT_DAY: 午夜}
- name: fields that look like a header with a flow
  text: |
    生产负荷,85%,排水量,120m³/d
    排放口编号,DW001
    采样时间,污染物,实测浓度
    2025-03-12 09:00,COD,38
  values: [2025-03-12 09:00 DW001 cod 38]
  warnings: {TEXT_NOT_UNDERSTOOD: 排水量}
- name: unknown labels among the fields
  text: |
    校准周期,15天,监测日期,2025-03-08,出厂编号,20190512
    时间,SO2,NOx,颗粒物
    00:00,23,,
  values: [2025-03-08 00:00 so2 23]
  warnings: {TEXT_NOT_UNDERSTOOD: 校准周期}
- name: an unknown label over its value
  text: |
    排放口编号,检测目的
    DW001,例行
    采样时间,污染物,实测浓度
    2025-03-12 09:00,COD,38
  values: [2025-03-12 09:00 DW001 cod 38]
  warnings: {TEXT_NOT_UNDERSTOOD: 检测目的}
- name: each table has its own fields
  text: |
    排放口编号,DA001
    超标次数,0
    监测时间,SO2
    2025-03-08 00:00,23
    排放口编号,DA002
    超标次数,0
    监测时间,SO2
    2025-03-08 00:00,43
  values: [2025-03-08 00:00 DA001 so2 23,
           2025-03-08 00:00 DA002 so2 43]
- name: and its own day, under the column of times
  text: |
    监测日期：,2025年3月8日
    序号,时间,SO2
    1,00:00,23
    监测日期：,2025年3月9日
    序号,时间,SO2
    1,00:00,43
  values: [2025-03-08 00:00 so2 23,
           2025-03-09 00:00 so2 43]
- name: a contact before the outlet is no signature
  text: |
    联系人：某某,排放口编号：DA001
    监测时间,SO2
    2025-03-08 00:00,23
    联系人：某某,排放口编号：DA002
    监测时间,SO2
    2025-03-08 00:00,43
  values: [2025-03-08 00:00 DA001 so2 23,
           2025-03-08 00:00 DA002 so2 43]
- name: a value that ends like a label
  text: |
    排放口类型,主要排放口,监测日期,2025年3月8日
    时间,SO2
    00:00,23
  values: [2025-03-08 00:00 so2 23]
- name: the time of a query, and a serial number
  text: |
    监测日期：2025年3月8日,查询时间：2025-04-02 09:15:30
    出厂编号：20190512
    时间,SO2
    00:00,23
  values: [2025-03-08 00:00 so2 23]
- name: the year of commissioning
  text: |
    2025年生产台账
    投产日期,2018年6月
    月份,对象,产量(t)
    1月,L1,100
  values: [2025-01 L1 output 100 t]
- name: a production line is no outlet
  text: |
    DA001烟气在线监测日报表
    生产线：2号线
    监测时间,SO2
    2025-03-08 00:00,23
  values: [2025-03-08 00:00 DA001 so2 23]
- name: weather, a spread title and a closing line
  text: |
    检 测 结 果
    风向：东北,气温：12.5℃,版本号：A/0
    采样时间,排放口编号,污染物,实测浓度,单位
    2025-03-12 09:00,DW001,COD,38,mg/L
    ***以下空白***
  values: [2025-03-12 09:00 DW001 cod 38]
- name: signatures with dotted dates
  text: |
    排放口编号,污染物,实测浓度,采样时间
    DW001,COD,38,2025-03-12 09:00
    编制,某某,审核,某某
    日期,2025.7.2,日期,2025.7.3
  values: [2025-03-12 09:00 DW001 cod 38]
- name: a record that looks like a field
  text: |
    月份,对象,项目,数值,单位,备注
    2025-01,L1,产量,100,t,
    ,,运行时间,677,h,正常
  values: [2025-01 L1 output 100 t,
           2025-01 L1 operating_hours 677 h]
  warnings: {FILLED_DOWN: 对象}
- name: a row of data that starts like a label
  text: |
    监测点类型,日期,SO2
    排放口,2025-03-02,23
    排放口,2025-03-01,25
  values: [2025-03-01 00:00 so2 25,
           2025-03-02 00:00 so2 23]
- name: the dates of signatures under events
  text: "排放口编号,开始时间,结束时间,情形\nDA001,2025-03-12 08:00,2025-03-12 12:00,停运\n编制人：,,审核人：\n年  月  日,,2025年7月3日\n"
  values: ["2025-03-12 08:00 DA001 stopped 2025-03-12 12:00:00"]
- name: a closing date under clocks
  text: "监测日期：2025年3月8日\n时间,SO2\n00:00,1\n异常情况说明：无\n2025年4月2日\n"
  values: [2025-03-08 00:00 so2 1]
- name: numbered repeats are samples, whatever the time's heading
  text: "监测时间,监测频次,SO2\n2025-03-12 09:00,第一次,26\n2025-03-12 09:00,第二次,27\n"
  values: [2025-03-12 09:00 so2 26, 2025-03-12 09:00 so2 27]
- name: two dates among fields are no samples across the top
  text: |
    项目名称,例行监测,委托缘由,自查
    采样容器,棕色瓶,校准日期,2025-01-06
    采样日期,2025-03-12
    检测点位,化学需氧量(mg/L)
    DW001,38
  values: [2025-03-12 00:00 DW001 cod 38]
  warnings: {CLOCK_ASSUMED: 钟点, TEXT_NOT_UNDERSTOOD: 委托缘由}
- name: the last page's number is no date
  text: "监测时间,SO2\n2025-03-08 00:00,23\n1/1\n"
  values: [2025-03-08 00:00 so2 23]
  warnings: {TEXT_NOT_UNDERSTOOD: 1/1}
