# Invented files: what the run of a series shows.
- name: into the new year, after the stated day
  text: "2024年12月31日\n时间,SO2\n12-31 23:00,1\n01-01 00:00,2\n01-01 01:00,3\n"
  hours: {from: 2024-12-31 23:00, of: so2, first: 1, count: 3}
- name: into the new year, before the stated month
  text: "2025年1月\n时间,SO2\n12月31日 23:00,1\n1月1日 00:00,2\n"
  hours: {from: 2024-12-31 23:00, of: so2, first: 1, count: 2}
- name: into the new year, with only a year stated
  text: "2024年\n时间,SO2\n12-31 23:00,1\n01-01 00:00,2\n"
  refused: {AMBIGUOUS_DATE: 01-01 00:00}
- name: into the next month
  text: "2025年2月26日至2025年3月25日\n日期,COD\n27,1\n28,2\n1,3\n"
  values: [2025-02-27 00:00 cod 1, 2025-02-28 00:00 cod 2, 2025-03-01 00:00 cod 3]
- name: a night shift under one date
  text: |
    日期,时间,SO2
    2025-03-08,22:00,1
    2025-03-08,23:00,2
    2025-03-08,00:00,3
    2025-03-08,01:00,4
  hours: {from: 2025-03-08 22:00, of: so2, first: 1, count: 4}
  warnings: {NEXT_DAY: 第 4–5 行}
- name: newest first over midnight
  text: "2025-03-08 22:00 至 2025-03-09 01:00\n时间,SO2\n01:00,4\n00:00,3\n23:00,2\n22:00,1\n"
  hours: {from: 2025-03-08 22:00, of: so2, first: 1, count: 4}
- name: another pollutant's day is no midnight
  text: |
    时间,因子,监测值
    2025-03-08 22:00,SO2,1
    2025-03-08 23:00,SO2,2
    2025-03-08 00:00,NOx,3
    2025-03-08 01:00,NOx,4
  only: nox 3
  values: [2025-03-08 00:00 nox 3]
- name: a mistyped year
  text: |
    时间,SO2
    2025-03-08 01:00,1
    2025-03-08 02:00,2
    2024-03-08 03:00,3
    2025-03-08 04:00,4
  only: "2024"
  values: [2024-03-08 03:00 so2 3]
  warnings: {TIME_STEPS_BACK: 第 3–4 行}
- name: a row that was added late is no fault
  text: "时间,SO2\n2025-03-08 01:00,1\n2025-03-08 03:00,3\n2025-03-08 04:00,4\n2025-03-08 02:00,2\n"
  hours: {from: 2025-03-08 01:00, of: so2, first: 1, count: 4}
- name: each day's mean and total without a label
  text: |
    时间,SO2,流量(m³/h)
    2025-03-08 01:00,10,100
    2025-03-08 02:00,23,110
    2025-03-08,16.5,210
    2025-03-09 01:00,10,100
    2025-03-09 02:00,21,100
    2025-03-09 00:00,15.5,200
  only: so2
  values: [2025-03-08 01:00 so2 10, 2025-03-08 02:00 so2 23,
           2025-03-09 01:00 so2 10, 2025-03-09 02:00 so2 21]
  warnings: {SUMMARY_ROW_IGNORED: 第 4、7 行}
- name: a total under the next hour
  text: |
    时间,流量(m³/h)
    2025-03-08 01:00,11
    2025-03-08 02:00,10
    2025-03-08 03:00,12
    2025-03-08 04:00,10
    2025-03-08 05:00,13
    2025-03-08 06:00,10
    2025-03-08 07:00,66
  refused: {SUMMARY_ROW: 第 8 行}
- name: a meter, newest first
  text: "2025-03-08\n时间,水量(t)\n5:00,960\n4:00,930\n3:00,905\n2:00,870\n1:00,840\n0:00,800\n"
  refused: {METER_READINGS: 水量(t)}
- name: a flow that rises for some hours is no meter
  text: "2025-03-08\n时间,流量(m³/h)\n0:00,1\n1:00,2\n2:00,3\n3:00,4\n4:00,5\n5:00,6\n"
  hours: {from: 2025-03-08 00:00, of: flow, first: 1, count: 6}
- name: a mean outside its extremes
  text: |
    时间,SO2最小值,SO2平均值,SO2最大值
    2025-03-08 10:00,10,5,20
    2025-03-08 11:00,10,20.2,20
    2025-03-08 12:00,10,25,20
  values: [2025-03-08 10:00 so2 5 invalid, 2025-03-08 11:00 so2 20.2, 2025-03-08 12:00 so2 25]
  warnings: {MEAN_OUT_OF_RANGE: 第 4 行}
- name: monthly means that a spreadsheet dated
  text: "月平均值年报表\n时间,SO2\n2025-01-01,1\n2025-02-01,2\n"
  refused: {MONTHLY_MEANS: 月均值}
- name: a ledger of running totals alone
  text: "月份,对象,累计产量(t)\n2025-01,L1,100\n2025-02,L1,210\n"
  refused: {RUNNING_TOTAL: 累计产量}
- name: running totals under a plain heading
  text: "月份,对象,产量(t)\n2025-01,L1,100\n2025-02,L1,210\n2025-03,L1,300\n2025-04,L1,420\n"
  only: 2025-04
  values: [2025-04 L1 output 420 t]
  warnings: {RUNNING_TOTAL: 第 2–5 行}
- name: October as a number, and a total without a label
  text: "月份,对象,产量(t)\n2025.8,L1,5\n2025.9,L1,6\n2025.1,L1,5\n,L1,16\n"
  values: [2025-08 L1 output 5 t, 2025-09 L1 output 6 t, 2025-10 L1 output 5 t]
  warnings: {AMBIGUOUS_DATE: 第 4 行, SUMMARY_ROW_IGNORED: 第 5 行, FILLED_DOWN: 第 5 行}
- name: January as a number
  text: "月份,对象,产量(t)\n2025.1,L1,5\n2025.2,L1,6\n"
  values: [2025-01 L1 output 5 t, 2025-02 L1 output 6 t]
- name: a meter that drops out for an hour
  text: "2025-03-08\n时间,累计流量(m3)\n0:00,500\n1:00,531\n2:00,0\n3:00,593\n4:00,624\n5:00,655\n"
  refused: {METER_READINGS: 累计流量}
- name: a day's total before its hours
  text: "时间,排水量(m3)\n2025-03-08,6\n2025-03-08 01:00,3\n2025-03-08 02:00,1\n2025-03-08 03:00,2\n"
  values: [2025-03-08 01:00 flow 3, 2025-03-08 02:00 flow 1, 2025-03-08 03:00 flow 2]
  warnings: {SUMMARY_ROW_IGNORED: 第 2 行}
- name: a midnight written as a bare date
  text: "时间,SO2\n2025-03-08,1\n2025-03-08 01:00,2\n2025-03-08 02:00,3\n2025-03-08 03:00,4\n"
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 4}
- name: a laboratory's summaries under the number of the sample
  text: |
    采样时间,频次,COD(mg/L)
    2025-03-08 10:00,1,30
    2025-03-08 10:00,均值/范围,35
    2025-03-08 10:00,处理效率(%),92
  values: [2025-03-08 10:00 cod 30]
- name: samples through a night
  text: "采样日期,采样时间,COD(mg/L)\n2025-03-08,22:00,1\n,02:00,2\n"
  values: [2025-03-08 22:00 cod 1, 2025-03-09 02:00 cod 2]
  warnings: {NEXT_DAY: 第 3 行, FILLED_DOWN: 第 3 行}
- name: a month's total among its days, and the plant's among its lines
  text: |
    日期,对象,产量(t)
    2025-01-30,L1,10
    2025-01-30,L2,5
    2025-01-30,全厂,15
    2025-01-31,L1,12
    2025-01,L1,22
  values: [2025-01-30 L1 output 10 t, 2025-01-30 L2 output 5 t, 2025-01-31 L1 output 12 t]
  warnings: {SUMMARY_ROW_IGNORED: 第 4、6 行}
- name: books that close on the 25th
  text: "月份,对象,产量(t)\n2024-12-26~2025-01-25,L1,100\n"
  values: [2025-01 L1 output 100 t]
  warnings: {PERIOD_ASSUMED: 第 2 行}
- name: a workbook's midnight that happens to equal its day's mean
  file: DA001.xlsx
  sheet: 数据
  text: "时间,SO2\n2025-03-08 00:00,11\n2025-03-08 01:00,10\n2025-03-08 02:00,12\n2025-03-08 03:00,11\n"
  only: "00:00"
  values: [2025-03-08 00:00 so2 11]
- name: a ledger's year that was not changed
  text: "月份,对象,产量(t)\n2024-11,L1,5\n2024-12,L1,4\n2024-01,L1,6\n"
  only: 2024-01
  values: [2024-01 L1 output 6 t]
  warnings: {TIME_STEPS_BACK: 第 4 行}
- name: a row for the whole day among its hours
  text: "日期,时间,SO2\n2025-03-08,00:00,1\n2025-03-08,01:00,2\n2025-03-08,全天,1.5\n"
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 2}
- name: the one hour that a day lacks is its midnight, though it equals their mean
  text: |
    时间,SO2
    2025-03-08,12
    2025-03-08 01:00,1
    2025-03-08 02:00,2
    2025-03-08 03:00,3
    2025-03-08 04:00,4
    2025-03-08 05:00,5
    2025-03-08 06:00,6
    2025-03-08 07:00,7
    2025-03-08 08:00,8
    2025-03-08 09:00,9
    2025-03-08 10:00,10
    2025-03-08 11:00,11
    2025-03-08 12:00,12
    2025-03-08 13:00,13
    2025-03-08 14:00,14
    2025-03-08 15:00,15
    2025-03-08 16:00,16
    2025-03-08 17:00,17
    2025-03-08 18:00,18
    2025-03-08 19:00,19
    2025-03-08 20:00,20
    2025-03-08 21:00,21
    2025-03-08 22:00,22
    2025-03-08 23:00,23
  only: "00:00"
  values: [2025-03-08 00:00 so2 12]
- name: volumes two hours apart
  text: "2025年3月8日\n时间,排水量(m³)\n00:00,80\n02:00,60\n04:00,90\n06:00,70\n"
  values: [2025-03-08 00:00 flow 80, 2025-03-08 02:00 flow 60, 2025-03-08 04:00 flow 90,
           2025-03-08 06:00 flow 70]
  warnings: {VOLUME_PERIOD_UNCLEAR: 2 小时}
