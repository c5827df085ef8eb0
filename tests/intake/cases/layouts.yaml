# Invented files: tables that run across the page, or in blocks.
- name: outlets across
  text: "二氧化硫小时均值 单位：mg/m³\n时间,DA001,DA002\n2025-03-08 10:00,1,2\n"
  values: [2025-03-08 10:00 DA001 so2 1, 2025-03-08 10:00 DA002 so2 2]
- name: a laboratory's points across, under a group
  text: |
    采样日期：2025年3月8日
    检测项目,单位,检测结果,,标准限值
    ,,DW001,DW002,
    化学需氧量,mg/L,30,40,50
    总汞,μg/L,0.1,/,5
  values: [2025-03-08 00:00 DW001 cod 30, 2025-03-08 00:00 DW001 hg 0.0001,
           2025-03-08 00:00 DW002 cod 40]
  warnings: {CLOCK_ASSUMED: 钟点}
- name: dates across, each with its repeats and their mean
  text: |
    检测项目,单位,2025-03-08,,,2025-03-09,,,限值
    ,,第一次,第二次,均值,第一次,第二次,均值,
    COD,mg/L,30,32,31,40,42,41,50
  values: [2025-03-08 00:00 cod 30, 2025-03-08 00:00 cod 32,
           2025-03-09 00:00 cod 40, 2025-03-09 00:00 cod 42]
  warnings: {CLOCK_ASSUMED: 第 3 行}
- name: a table on its side, with its marks
  text: |
    监测时间,2025-03-08 00:00,2025-03-08 01:00
    SO2(mg/m³),10,11
    状态,N,D
    标干流量(m³/h),9000,9100
  values: [2025-03-08 00:00 so2 10, 2025-03-08 00:00 flow 9000,
           2025-03-08 01:00 so2 11 fault, 2025-03-08 01:00 flow 9100]
- name: samples across, each with its time, point and number
  text: |
    采样时间,2025-03-08 10:00,2025-03-09 10:00
    采样点位,DW001,DW002
    样品编号,W1,W2
    COD(mg/L),10,11
  values: [2025-03-08 10:00 DW001 cod 10, 2025-03-09 10:00 DW002 cod 11]
- name: days across and hours down
  text: "2025年3月 氮氧化物小时均值\n时间,1日,2日\n00:00,1,3\n01:00,2,4\n"
  values: [2025-03-01 00:00 nox 1, 2025-03-01 01:00 nox 2,
           2025-03-02 00:00 nox 3, 2025-03-02 01:00 nox 4]
- name: hours numbered across, with the day's mean
  text: |
    SO2小时均值
    日期,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,日均值
    2025-03-08,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,12.5
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 24}
- name: times across, of nothing that is named
  text: "日期,0时,1时\n2025-03-08,1,2\n"
  refused: {COLUMN_MISSING: 哪种污染物}
- name: production units across
  text: "月份,项目,单位,L1,L2\n2025-01,产量,t,1,2\n"
  values: [2025-01 L1 output 1 t, 2025-01 L2 output 2 t]
- name: one day in two blocks, labelled by the end
  text: "2025-03-08\n时间,SO2,,时间,SO2\n22:00,1,,24:00,3\n23:00,2,,平均值,2\n"
  hours: {from: 2025-03-08 21:00, of: so2, first: 1, count: 3}
  warnings: {LABELLED_BY_END: "24:00"}
- name: blocks under their own titles
  text: |
    排放口：DA001,,,排放口：DA002,
    时间,SO2,,时间,SO2
    2025-03-08 00:00,1,,2025-03-08 00:00,2
    2025-03-08 01:00,3,,,
  values: [2025-03-08 00:00 DA001 so2 1, 2025-03-08 01:00 DA001 so2 3, 2025-03-08 00:00 DA002 so2 2]
- name: the inlet's block beside the outlet's
  text: "进水,,出水,\n时间,COD,时间,COD\n2025-03-08 00:00,300,2025-03-08 00:00,20\n"
  values: [2025-03-08 00:00 cod 20]
  warnings: {INLET_IGNORED: 进水}
- name: the least and greatest pH of a day
  text: "日期,pH,,COD\n,最小值,最大值,\n2025-03-08,5.5,9.4,30\n"
  values: [2025-03-08 00:00 ph 5.5, 2025-03-08 00:00 ph 9.4, 2025-03-08 00:00 cod 30]
- name: and in a long table
  text: "时间,因子,最小值,平均值,最大值\n2025-03-08 10:00,pH,5.5,7,9.4\n2025-03-08 10:00,COD,10,20,30\n"
  values: [2025-03-08 10:00 ph 5.5, 2025-03-08 10:00 ph 7, 2025-03-08 10:00 ph 9.4,
           2025-03-08 10:00 cod 20]
- name: traditional characters
  text: |
    排放口編號：DA002,單位：微克/立方米
    監測時間,顆粒物,二噁英類(ng TEQ/m³),標乾流量(m³/h),數據狀態
    2025-03-08 10:00,3000,0.1,9000,校準
  values: [2025-03-08 10:00 DA002 pm 3 calibration, 2025-03-08 10:00 DA002 dioxins 0.1 calibration,
           2025-03-08 10:00 DA002 flow 9000 calibration]
- name: marks on the left of their values
  text: "时间,状态,SO2,状态,NOx\n2025-03-08 10:00,N,900,D,51\n"
  values: [2025-03-08 10:00 so2 900, 2025-03-08 10:00 nox 51 fault]
- name: samples numbered under their heading
  text: "采样时间,检测项目,检测结果,,\n,,1,2,均值\n2025-03-08 10:00,COD,30,40,35\n"
  values: [2025-03-08 10:00 cod 30, 2025-03-08 10:00 cod 40]
- name: an event's range that gives its year once
  text: "起止时间,情形\n2025年3月1日8:00至3月10日8:00,停产\n"
  values: ["2025-03-01 08:00 stopped 2025-03-10 08:00:00"]
- name: a time named after its pollutant
  text: "SO2监测时间,SO2,NOx监测时间,NOx\n2025-03-08 00:00,1,2025-03-08 02:00,2\n"
  values: [2025-03-08 00:00 so2 1, 2025-03-08 02:00 nox 2]
- name: the codes of HJ/T 212-2005 as headings
  text: "DataTime,B01-Cou,011-Avg\n2025-03-08 01:00,30,25\n"
  values: [2025-03-08 01:00 flow 30, 2025-03-08 01:00 cod 25]
- name: signatures under a table on its side
  text: "2025年3月8日\n项目,0:00,1:00\nCOD,1,2\n制表：某某,审核：某某\n"
  hours: {from: 2025-03-08 00:00, of: cod, first: 1, count: 2}
- name: a point merged over the times of a report on its side
  text: "采样点位,DW001,\n采样时间,2025-01-06 09:00,2025-02-10 11:00\n化学需氧量(mg/L),31,33\n"
  values: [2025-01-06 09:00 DW001 cod 31, 2025-02-10 11:00 DW001 cod 33]
- name: two points and their days, each merged over its clocks
  text: |
    采样点位,DW001,,DW002,
    采样日期,2025-03-08,,2025-03-09,
    采样时间,09:00,11:00,09:00,11:00
    化学需氧量(mg/L),31,33,35,37
  values: [2025-03-08 09:00 DW001 cod 31, 2025-03-08 11:00 DW001 cod 33,
           2025-03-09 09:00 DW002 cod 35, 2025-03-09 11:00 DW002 cod 37]
- name: hours headed H00 to H23
  text: |
    日期,因子,H00,H01,H02,H03,H04,H05,H06,H07,H08,H09,H10,H11,H12,H13,H14,H15,H16,H17,H18,H19,H20,H21,H22,H23
    2025-03-08,SO2,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 24}
- name: days down the side of hours
  text: |
    2025年3月 二氧化硫小时值
    日\时,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24
    8,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 24}
- name: columns for month and day, and the year in the title
  text: "2025年废水日均值\n月,日,COD(mg/L)\n1,31,30\n2,1,29\n"
  values: [2025-01-31 00:00 cod 30, 2025-02-01 00:00 cod 29]
- name: a group over cells that are merged downwards is no title
  text: "月份,生产单元,生产情况,\n月份,生产单元,产量(t),运行时间(h)\n2025年1月,L1,1200,700\n"
  values: [2025-01 L1 output 1200 t, 2025-01 L1 operating_hours 700 h]
- name: a verdict under its pollutant
  text: "时间,非甲烷总烃,\n,浓度,是否超标\n2025-03-08 10:00,20,否\n"
  values: [2025-03-08 10:00 nmhc 20]
- name: ticks under 数据有效性, where N is still 正常
  text: "时间,SO2,数据有效性\n2025-03-08 10:00,1,√\n2025-03-08 11:00,2,×\n2025-03-08 12:00,3,N\n"
  values: [2025-03-08 10:00 so2 1, 2025-03-08 11:00 so2 2 invalid, 2025-03-08 12:00 so2 3]
- name: kinds of sample over the times
  text: "样品类型,样品,空白\n采样时间,2025-03-08 09:00,2025-03-08 11:00\nCOD(mg/L),31,2\n"
  values: [2025-03-08 09:00 cod 31]
  warnings: {CONTROL_SAMPLE_IGNORED: 空白}
- name: sides over the times, with an empty corner
  text: ",处理前,处理后\n项目,2025-03-08 09:00,2025-03-08 11:00\nCOD(mg/L),300,20\n"
  values: [2025-03-08 11:00 cod 20]
  warnings: {INLET_IGNORED: 处理前}
- name: a point that stands left of the times is a title
  text: "监测点位,DW002,,\n项目,单位,2025-03-08 09:00,2025-03-08 11:00\nCOD,mg/L,1,3\n"
  values: [2025-03-08 09:00 DW002 cod 1, 2025-03-08 11:00 DW002 cod 3]
- name: a column without a time in a table on its side
  text: "采样时间,2025-03-08 09:00,\n数据状态,N,N\nCOD(mg/L),1,900\n"
  values: [2025-03-08 09:00 cod 1]
  warnings: {COLUMN_IGNORED: "#3"}
- name: groups over the repeats
  text: |
    采样时间,项目,实测浓度(mg/m³),,折算浓度(mg/m³),,排放速率(kg/h),
    ,,第一次,第二次,第一次,第二次,第一次,第二次
    2025-03-08 10:00,颗粒物,5.2,5.4,6.5,6.9,0.05,0.06
  values: [2025-03-08 10:00 pm 5.2, 2025-03-08 10:00 pm 5.4]
- name: pollutants over the repeats
  text: "采样时间,COD(mg/L),,总砷(μg/L),\n,第一次,第二次,第一次,第二次\n2025-03-08 10:00,38,40,4,3\n"
  values: [2025-03-08 10:00 cod 38, 2025-03-08 10:00 cod 40, 2025-03-08 10:00 as 0.004,
           2025-03-08 10:00 as 0.003]
- name: outlets over the repeats
  text: "采样时间：2025-03-08 10:00\n点位,DW001,,DW002,\n检测项目,第一次,第二次,第一次,第二次\nCOD,1,2,3,4\n"
  values: [2025-03-08 10:00 DW001 cod 1, 2025-03-08 10:00 DW001 cod 2, 2025-03-08 10:00 DW002 cod 3,
           2025-03-08 10:00 DW002 cod 4]
- name: the numbers of samples across the top
  text: "采样时间：2025-03-08 10:00\n检测项目,单位,FS001,FS002\n化学需氧量,mg/L,38,40\n"
  values: [2025-03-08 10:00 cod 38, 2025-03-08 10:00 cod 40]
- name: a standard in the column of points
  text: "采样时间,点位,COD\n2025-03-08 10:00,DW001,38\n2025-03-08 10:00,GB 8978-1996 表4,100\n"
  values: [2025-03-08 10:00 DW001 cod 38]
- name: a corner with a diagonal
  text: "时间\\项目,COD\n2025-03-08 10:00,38\n"
  values: [2025-03-08 10:00 cod 38]
- name: production units under their items
  text: "月份,产量(t),,运行时间(h),\n,L1,L2,L1,L2\n2025-01,100,50,600,300\n"
  values: [2025-01 L1 output 100 t, 2025-01 L2 output 50 t, 2025-01 L1 operating_hours 600 h,
           2025-01 L2 operating_hours 300 h]
- name: events with their concentrations, under a header of two rows
  text: |
    排放口编号,异常类型,时段,,故障原因,污染因子,排放浓度(mg/m³)
    ,,开始时间,结束时间,,,
    DA001,故障,2025/3/1 8:00,2025/3/1 12:00,布袋破损,,
  values: ["2025-03-01 08:00 DA001 fault 2025-03-01 12:00:00"]
- name: an event that ends the next day
  text: "日期,起止时间,类型\n2025/3/1,22:00-次日02:00,故障\n"
  values: ["2025-03-01 22:00 fault 2025-03-02 02:00:00"]
- name: sub-rows under a heading of kinds
  text: |
    采样时间,污染物,类别,单位,第一次
    2025-03-12 09:00,二氧化硫,实测浓度,mg/m³,26
    2025-03-12 09:00,二氧化硫,排放速率,kg/h,0.12
  values: [2025-03-12 09:00 so2 26]
- name: events with dotted dates and clocks apart
  text: |
    开始日期,开始时间,结束日期,结束时间,情形
    2025.03.10,08:00,2025.03.10,12:00,停运
    2025.03.11,08:00,2025.03.11,12:00,停运
    2025.03.12,08:00,2025.03.12,12:00,停运
    2025.03.13,08:00,2025.03.13,12:00,停运
  values: ["2025-03-10 08:00 stopped 2025-03-10 12:00:00",
           "2025-03-11 08:00 stopped 2025-03-11 12:00:00",
           "2025-03-12 08:00 stopped 2025-03-12 12:00:00",
           "2025-03-13 08:00 stopped 2025-03-13 12:00:00"]
- name: a remedy is not the event's kind
  text: |
    处理措施,开始时间,结束时间,类型
    停炉检修,2025-03-12 08:00,2025-03-12 12:00,停运
  values: ["2025-03-12 08:00 stopped 2025-03-12 12:00:00"]
- name: months under a group
  text: |
    对象,项目,单位,生产情况,
    对象,项目,单位,2025年1月,2025年2月
    L1,产量,t,100,110
  values: [2025-01 L1 output 100 t,
           2025-02 L1 output 110 t]
- name: a first result that is not detected
  text: |
    排放口编号,采样时间,监测频次,污染物,实测浓度
    DA001,2025-03-12 09:00,第一次,二氧化硫,ND(3)
    DA001,2025-03-12 09:00,第二次,二氧化硫,27
  values: [2025-03-12 09:00 DA001 so2 3 below_detection,
           2025-03-12 09:00 DA001 so2 27]
- name: a verdict as the first cell of a merged row
  text: |
    采样时间,评价,污染物,实测浓度
    2025-03-12 09:00,达标,二氧化硫,26
    ,超标,氮氧化物,950
  values: [2025-03-12 09:00 so2 26,
           2025-03-12 09:00 nox 950]
  warnings: {FILLED_DOWN: 采样时间}
- name: a unit over the last outlet
  text: |
    采样时间：2025-03-12 09:00
    ,,单位：mg/m³
    污染物,检测结果,
    ,DA001,DA002
    二氧化硫,26,27
  values: [2025-03-12 09:00 DA001 so2 26,
           2025-03-12 09:00 DA002 so2 27]
- name: a year and a month beside whole dates
  text: |
    年份,月份,日期,SO2
    2025,3,2025-03-01,23
    2025,3,2025-03-02,25
  values: [2025-03-01 00:00 so2 23,
           2025-03-02 00:00 so2 25]
- name: marks before the times of their blocks
  text: |
    DA001,,,DA002,,
    标记,监测时间,SO2,标记,监测时间,SO2
    N,2025-03-08 00:00,23,C,2025-03-08 00:00,43
  values: [2025-03-08 00:00 DA001 so2 23,
           2025-03-08 00:00 DA002 so2 43 calibration]
- name: two outlets on one logger
  text: |
    MN,排放口编号,监测时间,SO2
    8801,DA001,2025-03-08 00:00,23
    8801,DA002,2025-03-08 00:00,43
  values: [2025-03-08 00:00 DA001 so2 23,
           2025-03-08 00:00 DA002 so2 43]
- name: a review by hand leaves the data automatic
  text: |
    监测时间,SO2,状态,监测类型
    2025-03-08 00:00,23,C,在线监测
    注：数据已经过人工审核
  values: [2025-03-08 00:00 so2 23 calibration]
