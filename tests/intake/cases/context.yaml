# Invented files: what is stated around a table reaches its cells, the nearest statement first.
- name: units in a footnote
  text: |
    采样时间,点位,化学需氧量,总汞,总砷,pH
    2025-03-08 10:00,DW001,38,0.12,4.5,7
    注：总汞、总砷的单位为μg/L，pH无量纲，其余为mg/L。
  values: [2025-03-08 10:00 DW001 cod 38, 2025-03-08 10:00 DW001 hg 0.00012,
           2025-03-08 10:00 DW001 as 0.0045, 2025-03-08 10:00 DW001 ph 7]
- name: a heading's unit outranks the title's
  text: |
    单位：μg/L
    采样时间,化学需氧量(mg/L),总汞
    2025-03-08 10:00,38,0.12
  values: [2025-03-08 10:00 cod 38, 2025-03-08 10:00 hg 0.00012]
- name: a footnote that names a pollutant outranks the unit of its group
  text: |
    采样时间,检测结果（mg/L，pH无量纲）,,
    ,化学需氧量,总汞,pH
    2025-03-08 10:00,38,0.12,7
    注：汞单位为μg/L
  values: [2025-03-08 10:00 cod 38, 2025-03-08 10:00 hg 0.00012, 2025-03-08 10:00 ph 7]
- name: an exception in the heading of a long table
  text: |
    采样时间,检测项目,检测结果（mg/L，汞：μg/L）
    2025-03-08 10:00,化学需氧量,38
    2025-03-08 10:00,汞,0.12
  values: [2025-03-08 10:00 cod 38, 2025-03-08 10:00 hg 0.00012]
- name: an exception without its unit
  text: |
    单位：mg/L（汞除外）
    采样时间,化学需氧量,总汞
    2025-03-08 10:00,38,0.12
  refused: {UNIT_MISSING: “总汞”}
- name: an exception for nobody knows which
  text: |
    单位：mg/L（重金属为μg/L）
    采样时间,总汞
    2025-03-08 10:00,0.12
  refused: {UNIT_MISSING: 重金属}
- name: a unit in a column of a wide table
  text: |
    监测时间,总汞,单位
    2025-03-08 10:00,1000,μg/L
    2025-03-08 11:00,2,mg/L
  hours: {from: 2025-03-08 10:00, of: hg, first: 1, count: 2}
- name: pollutant and unit in the file's name
  file: DW001_汞_ugL.csv
  text: "监测时间,监测值\n2025-03-08 10:00,0.12\n"
  values: [2025-03-08 10:00 hg 0.00012]
- name: a ledger's unit and subject in its title
  file: operations.csv
  text: |
    生产线：L1,单位：万吨
    月份,产量,运行时间(h)
    2025-01,2.5,700:30
  values: [2025-01 L1 output 2.5 万吨, 2025-01 L1 operating_hours 700.5 h]
- name: the basis in a footnote, but for one pollutant
  text: |
    监测时间,SO2,CO,氧含量
    2025-03-08 10:00,30,9,8
    注：除CO外，以上浓度均已按基准氧含量6%折算
  values: [2025-03-08 10:00 so2_corrected 30, 2025-03-08 10:00 co 9, 2025-03-08 10:00 o2 8]
- name: a title's basis is about the column that has it
  text: |
    折算浓度日报表
    监测时间,SO2,SO2折算
    2025-03-08 10:00,30,36
  values: [2025-03-08 10:00 so2 30, 2025-03-08 10:00 so2_corrected 36]
- name: an inlet in the file's name
  file: DW001进水.csv
  text: "监测时间,COD\n2025-03-08 10:00,300\n"
  values: []
  warnings: {INLET_IGNORED: DW001进水}
- name: a heading's side outranks the file's name
  file: DW001进水.csv
  text: "监测时间,COD,出水COD\n2025-03-08 10:00,300,30\n"
  values: [2025-03-08 10:00 cod 30]
  warnings: {COLUMN_IGNORED: 治理设施之前}
- name: sides as groups over the header
  text: |
    ,进水,,出水,
    时间,COD,氨氮,COD,氨氮
    2025-03-08 10:00,300,30,20,2
  values: [2025-03-08 10:00 cod 20, 2025-03-08 10:00 nh3n 2]
  warnings: {COLUMN_IGNORED: 进水 氨氮}
- name: sides as lines among the rows
  text: "时间,COD\n进水\n2025-03-08 10:00,300\n出水\n2025-03-08 10:00,30\n"
  values: [2025-03-08 10:00 cod 30]
  warnings: {INLET_IGNORED: 第 3 行}
- name: sides as notes below their rows
  text: "时间,COD\n2025-03-08 10:00,300\n注：以上为进水数据\n2025-03-08 10:00,30\n注：以上为出水数据\n"
  values: [2025-03-08 10:00 cod 30]
  warnings: {INLET_IGNORED: 第 2 行}
- name: sides under any heading, with one time for both
  text: "时间,甲,COD\n2025-03-08 10:00,处理前,300\n,处理后,30\n"
  values: [2025-03-08 10:00 cod 30]
  warnings: {INLET_IGNORED: 处理前, FILLED_DOWN: 第 3 行}
- name: control samples by their numbers
  text: |
    采样时间,样品编号,COD
    2025-03-08 10:00,W1,30
    2025-03-08 10:00,W1-平行,31
    2025-03-08 10:00,W1-加标,130
    2025-03-08 10:00,KB空白,4L
  values: [2025-03-08 10:00 cod 30, 2025-03-08 10:00 cod 31]
  warnings: {CONTROL_SAMPLE_IGNORED: 第 4–5 行, DUPLICATE_SAMPLE_READ: 第 3 行}
- name: times said to be ends
  text: "时间,SO2\n2025-03-08 10:00,1\n2025-03-08 11:00,2\n注：时间为时段的结束时间\n"
  hours: {from: 2025-03-08 09:00, of: so2, first: 1, count: 2}
- name: year in the file's name, month in the title, day in the sheet's name
  file: DA001_2025.xlsx
  sheet: 8日
  text: "3月小时数据\n时间,SO2\n00:00,1\n01:00,2\n"
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 2}
- name: the day of an export in the file's name gives no month
  file: DW001_20250410.csv
  text: "2025年3月\n日期,COD\n1日,1\n2日,2\n"
  values: [2025-03-01 00:00 cod 1, 2025-03-02 00:00 cod 2]
- name: date and outlet below the table
  text: "时间,SO2\n00:00,1\n01:00,2\n监测日期：2025年3月8日,排放口编号：DA002\n"
  hours: {from: 2025-03-08 00:00, of: DA002 so2, first: 1, count: 2}
- name: the day of sampling outranks that of the analysis
  text: "检测日期,采样时间,COD\n2025-03-10,2025-03-08 10:00,3\n"
  values: [2025-03-08 10:00 cod 3]
- name: the kind of event in the file's name
  file: 停产记录.csv
  text: "排放口,开始时间,恢复时间,原因\nDA001,2025-03-01 08:00,2025-03-02 08:00,市场原因\n"
  values: ["2025-03-01 08:00 DA001 stopped 2025-03-02 08:00:00"]
  warnings: {EVENT_ASSUMED: 停产记录}
- name: a unit by a footnote's sign
  text: "单位：mg/L\n采样时间,化学需氧量,总汞*\n2025-03-08 10:00,38,0.12\n*单位为μg/L\n"
  values: [2025-03-08 10:00 cod 38, 2025-03-08 10:00 hg 0.00012]
- name: a title's day of sampling outranks a column's day of analysis
  text: "采样日期：2025年3月28日\n采样时间,点位,COD,检测日期,分析时间\n10:00,DW001,38,2025-04-02,14:30\n"
  values: [2025-03-28 10:00 DW001 cod 38]
- name: a copied sheet whose title was not changed
  file: DA001.xlsx
  sheet: 3月9日
  text: "二〇二五年三月八日 日报\n时间,SO2\n00:00,1\n01:00,2\n"
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 2}
  warnings: {STATEMENTS_DIFFER: 3月9日}
- name: the way into the stack is no inlet
  text: "监测点位：总排口（烟囱入口）\n时间,SO2\n2025-03-08 10:00,1\n"
  only: so2 1
  values: [2025-03-08 10:00 总排口(烟囱入口) so2 1]
- name: sides over repeated samples
  text: |
    采样时间,检测项目,处理前,,处理后,
    ,,第一次,第二次,第一次,第二次
    2025-03-08 10:00,颗粒物,820,830,8,9
  values: [2025-03-08 10:00 pm 8, 2025-03-08 10:00 pm 9]
  warnings: {COLUMN_IGNORED: 处理前}
- name: 排放浓度 beside 实测浓度 is corrected
  text: "采样时间,污染物,排放浓度(mg/m³),实测浓度(mg/m³)\n2025-03-08 10:00,二氧化硫,24,20\n"
  values: [2025-03-08 10:00 so2 20]
- name: a bare 折算值 is of the pollutant on its left
  text: "时间,烟尘(mg/m3),折算值\n2025-03-08 10:00,2,3\n"
  values: [2025-03-08 10:00 pm 2, 2025-03-08 10:00 pm_corrected 3]
- name: a ledger's month in its title
  text: "统计月份：2025年1月\n对象,产量(t)\nL1,100\n"
  values: [2025-01 L1 output 100 t]
  warnings: {PERIOD_ASSUMED: 2025-01}
- name: actual times outrank planned ones
  text: |
    情形,计划开始时间,计划结束时间,实际开始时间,实际结束时间
    停产,2025-03-01 08:00,2025-03-10 08:00,2025-03-02 08:00,2025-03-08 08:00
  values: ["2025-03-02 08:00 stopped 2025-03-08 08:00:00"]
- name: a day written with 号 outranks the file's date
  file: DA001_2025-03-10.csv
  text: "监测日期：2025年3月8号\n时间,SO2\n00:00,1\n01:00,2\n"
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 2}
- name: an exception in a unit that cannot be converted
  text: "单位：mg/L（总汞：ppb）\n采样时间,COD,总汞\n2025-03-08 10:00,38,0.12\n"
  refused: {UNIT_MISMATCH: ppb}
- name: sides and a date in English
  text: "Date: 8 March 2025\nTime,Stream,COD\n00:00,Influent,320\n00:00,Effluent,28\n"
  values: [2025-03-08 00:00 cod 28]
  warnings: {INLET_IGNORED: Influent}
- name: sides by one character
  text: "时间,进出口,COD\n2025-03-08 00:00,进,320\n2025-03-08 01:00,出,28\n"
  values: [2025-03-08 01:00 cod 28]
  warnings: {INLET_IGNORED: 第 2 行}
- name: the clock of sampling in the title
  text: "采样时间：2025-03-08 10:00\n检测项目,单位,结果\n化学需氧量,mg/L,31\n"
  values: [2025-03-08 10:00 cod 31]
- name: before and after a named works
  text: |
    采样时间,排放口编号,采样位置,非甲烷总烃(mg/m³)
    2025-03-08 10:00,DA001,活性炭吸附箱前,260
    2025-03-08 10:00,DA001,活性炭吸附箱后,20
  values: [2025-03-08 10:00 DA001 nmhc 20]
  warnings: {INLET_IGNORED: 活性炭吸附箱前}
- name: before a works, in a sheet's name
  sheet: RTO前
  text: "采样时间,非甲烷总烃(mg/m³)\n2025-03-08 10:00,260\n"
  values: []
  warnings: {INLET_IGNORED: RTO前}
- name: before a works that nobody knows
  text: "等离子装置前废气检测结果\n采样时间,非甲烷总烃(mg/m³)\n2025-03-08 10:00,260\n"
  values: [2025-03-08 10:00 nmhc 260]
  warnings: {TEXT_NOT_UNDERSTOOD: 等离子装置前}
- name: a footnote on where the monitor stands
  text: "监测时间,COD(mg/L)\n2025-03-08 10:00,310\n说明：本表数据取自污水站进水在线监测仪\n"
  values: []
  warnings: {INLET_IGNORED: 污水站进水}
- name: a blank by the end of its number
  text: "采样时间,样品编号,COD(mg/L)\n2025-03-08 10:00,FS08-01,38\n2025-03-08 10:00,FS08-KB,4L\n"
  values: [2025-03-08 10:00 cod 38]
  warnings: {CONTROL_SAMPLE_IGNORED: FS08-KB}
- name: unlike names for the samples of one time
  text: |
    采样时间,点位,样品编号,COD(mg/L)
    2025-03-08 10:00,DW001,FS001,38
    2025-03-08 10:00,DW001,ZK001,104
    2025-03-08 10:00,DW002,YS001,9
  values: [2025-03-08 10:00 DW001 cod 38, 2025-03-08 10:00 DW001 cod 104,
           2025-03-08 10:00 DW002 cod 9]
  warnings: {SAMPLES_UNLIKE: 第 2–3 行}
- name: repeats of one sample, and another name at another time
  text: |
    采样时间,样品编号,COD(mg/L)
    2025-03-08 10:00,FS01-a,38
    2025-03-08 10:00,FS01-b,39
    2025-04-08 10:00,W7,40
  values: [2025-03-08 10:00 cod 38, 2025-03-08 10:00 cod 39, 2025-04-08 10:00 cod 40]
- name: a unit that only the detection limit has
  text: "采样时间,检测项目,检测结果,检出限\n2025-03-08 10:00,总汞,0.12,0.04μg/L\n"
  values: [2025-03-08 10:00 hg 0.00012]
  warnings: {UNIT_ASSUMED: 检出限}
- name: a result's own unit outranks its detection limit's
  text: "单位：mg/L\n采样时间,检测项目,检测结果,检出限\n2025-03-08 10:00,总汞,0.002,0.04μg/L\n"
  values: [2025-03-08 10:00 hg 0.002]
- name: the end of the hour, shown by an example
  text: "监测时间,SO2\n2025-03-08 01:00,1\n2025-03-08 02:00,2\n注：01:00表示00:00-01:00的小时均值\n"
  hours: {from: 2025-03-08 00:00, of: so2, first: 1, count: 2}
- name: and its start
  text: "监测时间,SO2\n2025-03-08 01:00,1\n2025-03-08 02:00,2\n注：1时的数据为1时至2时的均值\n"
  hours: {from: 2025-03-08 01:00, of: so2, first: 1, count: 2}
- name: hours and their day under a column of types
  text: |
    类型,监测时间,COD(mg/L)
    时均,2025-03-08 00:00,10
    时均,2025-03-08 01:00,20
    日均,2025-03-08 00:00,21.4
  values: [2025-03-08 00:00 cod 10, 2025-03-08 01:00 cod 20, 2025-03-08 00:00 cod 21.4]
- name: October by the title
  text: "2025年10月生产台账\n月份,对象,产量(t)\n2025.1,L1,110\n"
  values: [2025-10 L1 output 110 t]
- name: but not by the day of an export
  file: 台账20251008.csv
  text: "月份,对象,产量(t)\n2025.1,L1,110\n"
  values: [2025-01 L1 output 110 t]
  warnings: {AMBIGUOUS_DATE: "2025.1"}
- name: a year of two digits at the start of a title
  text: "25年生产台账\n月份,对象,产量(t)\n2月,L1,90\n"
  values: [2025-02 L1 output 90 t]
- name: a report's range of days without a year
  text: "2025年1月废水月报（12月26日-1月25日）\n日,COD(mg/L)\n31,21\n1,23\n"
  values: [2024-12-31 00:00 cod 21, 2025-01-01 00:00 cod 23]
- name: a running total by a footnote
  text: "月份,对象,产量(t)\n2025-01,L1,100\n2025-02,L1,210\n注：产量为自年初起的累计值\n"
  refused: {RUNNING_TOTAL: 产量}
- name: a running total by its months
  text: "月份,对象,产量(t)\n2025年1月,L1,100\n2025年1-2月,L1,210\n"
  refused: {BAD_TIME: 几个月的累计}
- name: a point among long traditional titles
  text: |
    示例肉類加工有限公司廢氣排放連續監測小時平均值日報表
    示例肉類加工有限公司廢氣排放連續監測小時平均值日報表
    示例肉類加工有限公司廢氣排放連續監測小時平均值日報表
    示例肉類加工有限公司廢氣排放連續監測小時平均值日報表
    排放口編號：一號煙囪
    監測時間,顆粒物
    2025-03-08 10:00,3
  values: [2025-03-08 10:00 一号烟囱 pm 3]
- name: outlets in the brackets of headings, and after them
  text: "监测时间,COD(DW001),COD(mg/L，DW002),COD_DW003\n2025-03-08 10:00,1,2,3\n"
  values: [2025-03-08 10:00 DW001 cod 1, 2025-03-08 10:00 DW002 cod 2, 2025-03-08 10:00 DW003 cod 3]
- name: one name in brackets is only a description
  text: "监测时间,COD(总排口)\n2025-03-08 10:00,1\n"
  values: [2025-03-08 10:00 cod 1]
- name: a day in the brackets of a heading
  text: "采样时间,COD(2025-03-09)\n2025-03-08 10:00,1\n"
  values: [2025-03-08 10:00 cod 1]
  warnings: {TEXT_NOT_UNDERSTOOD: "2025-03-09"}
- name: outlets under a heading that does not say so
  text: "采样时间,位置,COD\n2025-03-08 10:00,DW002,1\n2025-03-08 10:00,DW001,2\n"
  values: [2025-03-08 10:00 DW002 cod 1, 2025-03-08 10:00 DW001 cod 2]
- name: another outlet in a sample's name
  file: DW001.csv
  text: "采样时间,样品名称,COD\n2025-03-08 10:00,DW001废水,1\n2025-03-09 10:00,DW002废水,2\n"
  values: [2025-03-08 10:00 cod 1, 2025-03-09 10:00 cod 2]
  warnings: {TEXT_NOT_UNDERSTOOD: “DW002废水”提到}
- name: an outlet in a footnote without a label
  text: "采样时间,COD\n2025-03-08 10:00,1\n注：以上为DW002数据\n"
  values: [2025-03-08 10:00 DW002 cod 1]
- name: both sides in the title and nowhere else
  text: "污水站进出水监测\n采样时间,COD\n2025-03-08 10:00,300\n"
  values: [2025-03-08 10:00 cod 300]
  warnings: {TEXT_NOT_UNDERSTOOD: 兼指}
- name: before a change of charcoal is no inlet
  text: "更换活性炭前检测结果\n采样时间,非甲烷总烃\n2025-03-08 10:00,300\n"
  values: [2025-03-08 10:00 nmhc 300]
- name: places over groups of columns
  text: "监测时间,窑头,窑尾,\n,颗粒物,SO2,NOx\n2025-03-08 10:00,4,24,70\n"
  values: [2025-03-08 10:00 窑头 pm 4, 2025-03-08 10:00 窑尾 so2 24, 2025-03-08 10:00 窑尾 nox 70]
- name: places over blocks
  text: "窑头,,窑尾,\n监测时间,颗粒物,监测时间,SO2\n2025-03-08 10:00,4,2025-03-08 10:00,24\n"
  values: [2025-03-08 10:00 窑头 pm 4, 2025-03-08 10:00 窑尾 so2 24]
- name: a tank beside the outlet
  text: "监测时间,中间水池,出水\n,COD,氨氮\n2025-03-08 10:00,300,1\n"
  values: [2025-03-08 10:00 cod 300, 2025-03-08 10:00 nh3n 1]
  warnings: {TEXT_NOT_UNDERSTOOD: 中间水池}
- name: an inlet in a second column of places
  text: |
    采样时间,排气筒,采样位置,颗粒物
    2025-03-08 10:00,DA001,进口,520
    2025-03-08 10:00,DA001,出口,5
  values: [2025-03-08 10:00 DA001 pm 5]
  warnings: {INLET_IGNORED: 进口}
- name: an inlet as a sub-row
  text: "2025年3月8日\n项目,,00:00,01:00\nCOD,进水,355,290\nCOD,出水,1,2\n"
  hours: {from: 2025-03-08 00:00, of: cod, first: 1, count: 2}
  warnings: {INLET_IGNORED: 进水}
- name: a mark that names one pollutant
  text: "监测时间,COD,氨氮,状态\n2025-03-08 10:00,25,1,氨氮故障\n"
  values: [2025-03-08 10:00 cod 25, 2025-03-08 10:00 nh3n 1 fault]
- name: a blank under a mark, where 正常 is written out
  text: "监测时间,SO2,状态\n2025-03-08 10:00,1,正常\n2025-03-08 11:00,2,校准\n2025-03-08 12:00,3,\n"
  values: [2025-03-08 10:00 so2 1, 2025-03-08 11:00 so2 2 calibration, 2025-03-08 12:00 so2 3]
  warnings: {MARK_MISSING: 第 4 行}
- name: a small unit that may be merged to the right
  text: "采样时间,总汞,总砷\n,μg/L,\n2025-03-08 10:00,0.12,4.5\n"
  values: [2025-03-08 10:00 hg 0.00012, 2025-03-08 10:00 as 4.5]
  warnings: {UNIT_ASSUMED: 总砷}
- name: a ledger's days by their numbers
  text: "2025年3月\n日期,对象,运行时间(h)\n1,L1,24\n2,L1,20\n"
  values: [2025-03-01 L1 operating_hours 24 h, 2025-03-02 L1 operating_hours 20 h]
- name: a stop that was called off
  text: "情形,开始时间,结束时间,备注\n停产,2025/4/1 8:00,2025/4/5 8:00,计划取消\n"
  values: ["2025-04-01 08:00 stopped 2025-04-05 08:00:00"]
  warnings: {EVENT_DOUBTFUL: 计划取消}
- name: a fault of the monitor is not the source's
  text: "情形,开始时间,结束时间,原因\n故障,2025/4/1 8:00,2025/4/1 9:00,CEMS采样泵损坏\n"
  values: ["2025-04-01 08:00 fault 2025-04-01 09:00:00"]
  warnings: {EVENT_DOUBTFUL: 监测设备}
