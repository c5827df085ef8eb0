"""Words known to change no value. Whatever is neither here nor understood is quoted in a warning.

All are spelt as `lowered` leaves them.
"""

import re

from paiwu.intake.layout.facts import REFERENCE_BASIS

# What the blank forms say above their headings.
FILLING_AUTOMATIC = "每小时一行，时间写该小时的起点；没有数值的留空，不要填零"
FILLING_MANUAL = "每个结果一行，可以复制各行；未检出写 ND 并填检出限；废水的流量也填在流量列"
FILLING_OPERATIONS = "每个对象的每个项目每月一行，可以复制各行；单位不同时请改写"
FILLING_EVENTS = "时间写到分钟"
INSTRUCTIONS = (FILLING_AUTOMATIC, FILLING_MANUAL, FILLING_OPERATIONS, FILLING_EVENTS)

# Of a column, or before a colon: who, where and by what method, and the file's own verdicts.
_LABEL_ENDINGS = """
    人 人员 员 者 长 商 机构 部门 公司 企业 地址 电话 邮编 来源 依据 方法 方式 仪器 型号 厂家 标准
    限值 检出限 结论 评价 判定 签字 签名 盖章 行业 经度 纬度 频次 频率 工艺 燃料 去向 名称 编号 编码
    代码 文号 类型 类别 种类 程度 能力 产能 规模 量程 水体 容器 措施 设施 车间 条件 支持 天数 mn
    面积 高度 内径 达标率 超标率 有效率 捕集率 传输率 小时数 样本数 个数 条数 次数 许可证 许可证号
    级别 等级 意见
"""
_WHOLE_LABELS = """
    污染源 工厂 厂 报告 表 表号 审核 复核 校核 批准 签发 编制 制表 填报 填表 审核状态 联网状态 页
    页码 版本 星期 周 班次 班组 天气 介质 监测内容 情形 产品 声明 质量控制 处理结果 是否报告
    持续时间 时间范围 统计周期 折算系数 操作 详情 id no. uuid sampleid sampleno operator analyst
    method source version page
"""
LABEL = re.compile(
    rf"\w{{0,10}}(?:{'|'.join(_LABEL_ENDINGS.split())})"
    rf"|{'|'.join(map(re.escape, _WHOLE_LABELS.split()))}"
    r"|(?:填报|上报|编制|受检|被测|委托|检测|监测|采样|排污|运维|运营|建设|制表|报告|责任)单位"
    r"|(?:所[属在])?(?:行政区划?|地区|区域|流域|省份?|地?市|城市|区县|县区|[区县]|乡镇|园区)"
    r"|(?:报告|打印|制表|导出|填报|填表|上报|上传|接收|生成|审核|更新|创建|入库|发布|公开|分析|检验"
    r"|化验|收样|送样|录入|计划\w\w|预计\w\w)(?:日期|时间)"
    r"|设计\w+|[今当本][日月]\w*量|(?:折算)?基准(?:氧含量|含氧量)|\w{0,4}负荷"
    r"|.{0,12}是否(?:超标|达标|合格)|(?:达标|超标)(?:情况|原因|与否)|(?:评价|判定)结果"
    r"|(?:样品|感官)(?:性状|状态|描述|外观|数量)|[采取]样(?:深度|时长)"
    r"|(?:ps|ent|enterprise|company|plant|facility|region|city|province)(?:code|name|id)?"
    r"|(?:create|update|upload|insert|export|print)d?(?:time|date|at|by|on)?|generated(?:at|by|on)?"
    r"|(?:prepared|checked|approved|reviewed)by"
)
# Only before a value among the titles: the weather, the sampling, the works.
CIRCUMSTANCE = re.compile(
    r"\w{0,6}(?:风向|风速|[气水烟]温|温度|气压|湿度|云量|天气状况|单号|版本号|保存|固定剂|直径|班制|原料"
    r"|布点|分包情况|有效期至?|测孔位置|采样(?:流?量|体积)|额定\w\w|设计\w{1,4}|系数|容量|产品|版本|间隔|季度|记录数)"
    r"|(?:上次\w{1,4}|安装|验收|投[运产]|建成|比对监测|下载|报出|查询)(?:日期|时间|年月|时段)"
)
# Under these, any words are usual: 稀释倍数法, 手工, 设备故障.
OF_A_METHOD = re.compile(
    "方法|依据|标准|原因|措施|(?:采样|取样|保存)方式|监测设施|企业|单位|公司|仪器|型号|厂家|[燃原]料"
)
# A laboratory's terms of business, and its summing up.
SENTENCE_OF_FORM = re.compile(
    r".*(?:本报告|报告结束|专用章|保存期限|自动生成|版权所有|仅对.*(?:负责|有效)).*"
    r"|.*(?:见附[图表页件]|如有异议|分包项目|主导风向|如实填写|一式.份|字体表示|每页\d+条).*"
    r"|(?:本[日月]\w{0,6},?)?(?:无超标|无故障)|数据已?经过?人工[审复]核|\W(?:为|表示)\w{0,8}点位?"
    r"|(?:结论|声明|质量控制|气象条件|天气):.*"
)

_NOT_DETECTED = (
    r"(?:未检出|(?:低|小)于\w{0,6}检出限\w{0,3}|未[检监]?测|无[此该]?(?:数据|项|要求)|不适用)"
)
CLAUSE = re.compile(
    rf"[^0]{{0,16}}(?:表示|代表|即|为|指|means?|[:=]).{{0,12}}{_NOT_DETECTED}|\w{{0,8}}{_NOT_DETECTED}时"
    r"|[^0]*(?:检出限|未检出)[^0]{0,10}[“\"'加+]\W?(?:nd|l|<).*|.*检出限(?:为|是|见|:| ?\d).*"
    r"|.*(?:not detected|detection limit)|end of \w+|ltd\.?|inc\.?"
    r"|\w{0,6}(?:排放总?量|总量|排放速率)(?:的?单位|[=按由为]).*|\w{0,10}(?:限值|标准值).*"
    r"|\w{0,8}(?:执行|参照|符合|满足|依据|达到|超过).*(?:标准|gb|hj|db|许可证?|要求).*|表\d+\w{0,8}"
    r"|(?:gb|hj|db)[\d /t.-]+.*"
    r"|(?:各项?\w{0,4}|\w{0,4}结果)?[均未不无]{0,2}(?:达标|超标|合格)(?:排放)?"
    r"|[≤<]?[\d.]+(?:[-~][\d.]+)?%?|[一二三]级[ab]?(?:标准)?|括号[内外].*控制指标.*"
    r"|数据来[源自].*|(?:注明|标注)者?除外"
    r"|\W*(?:本页)?以下为?空白\W*|共\d+[天次个]|\w{0,4}\d+个点位?"
    r"|\w{0,6}负荷[达为在]?[\d.]+%(?:以上)?"
    r"|(?:[第共] ?[\d/]+ ?[页条行](?:记录|数据)?[ /]*)+"
    r"|page \d+.*|sep=.?|\w{2,8}=\D.*[×*/].*"
    rf"|{REFERENCE_BASIS}[ 为:取]*[\d.]+ ?%?|折算(?:浓度|值)?按.*计算?"
    r"|.{0,4}(?:面积|高度|内径|直径|大气压力?)[ 为:=]*[\d.].{0,12}"
    r"|数据无误|情况属实|仅供(?:测试|演示)"
    r"|\w{0,5}以 ?(?:n|p|no2|c|f|s|cl|cn|o2|caco3|氮|磷|碳|氟|苯酚|二氧化氮|las|teq) ?计"
)

_FILLERS = """
    备注 注 说明 以上 以下 上述 本表 该表 表中 表内 本 各 所有 全部 其中 均 为 是 的 按 以 计 已 经
    过 时 分 日 月 年 水 气 标记 系 中 下 和 及 与 值 数据 数值 结果 浓度 含量 单位 计量 排放 监测
    监控 检测 测定 测量 分析 采样 期间 企业 环保 设施 设备 满负荷 稳定 处理设施 治理设施 情况 对象
    月份 各项 有证 审核 数采仪 算术 工况 滤筒 滤膜 吸收液 气袋 考核 取自 来自 采自 监测仪 分析仪
    污水站 污水处理站 污染物 项目 因子 指标 参数 常规 烟气 废气 废水 污水 水质 有组织 无组织 小时
    分钟 时间 日期 瞬时 实时 历史 原始 上报 查询 导出 统计 报表 日报 月报 年报 报告 表 记录 台账
    标态 标况 标准状态 状态 注明 标注 另有 除 外 样品 水样 普通 实际 正式 混合 样 正常 运行 生产
    有效 无 续 虚构 示例 盖章 note notes unit units all value values are is in data the of as and
    expressed concentration concentrations result results sample samples normal ok basis time times
    gas water std
"""
FILLER = re.compile(
    "|".join(
        rf"(?<![a-z]){word}(?![a-z])" if word.isascii() else word
        for word in sorted(_FILLERS.split(), key=len, reverse=True)
    )
    + r"|[\W_]"
)

ORGANISATION = re.compile(
    r"(?<![^\W_])(?:[^\W_]+\(\w{1,4}\))?[^\W_]*"
    r"(?:公司|集团|(?<![进出])厂(?![界区内])|环境局|环保局|监测站|监测中心|研究院)|[a-z ]+ co\."
)
# A title that holds one of these names its table, and needs no more reading.
NAMING = re.compile(
    r"表|报|数据|记录|结果|台账|[监检]测|监控|浓度|均值|统计|清单|汇总|明细|附件|排放|信息|系统|平台"
    r"|[炉塔口筒线站池窑井期]|烟囱|车间|装置|机组|工段|厂|点位|中心|项目|\d[#号]"
    r"|report|data|export|monitor|result|record|table|summary|sheet|log|generated|emission"
    r"|plant|company|ltd|stack|outlet|boiler|readings"
)
# But not if it is a sentence,
SENTENCE = re.compile(
    r"[为是已未不按请乘]|由于|因(?!子)|除以|\b(?:are|is|were|was|not|ha[sd]|have)\b"
)
# and no name is harmless that casts doubt on the values.
DOUBT = re.compile(
    r"模拟|仿真|[测调]试(?:数据|期)|作废|废弃(?!物)|草稿|旧|预测|估算|估计|推算|计划|设计值|修约|修正"
    r"|(?:生化|厌氧|好氧|缺氧|二沉|初沉|沉淀|曝气|气浮|隔油|事故|应急)池|省煤器|回用|中水|[上下]游"
    r"|漂移|(?:锅炉|炉膛)出口|[塔箱器炉池]前|(?:装置|设施|设备|系统)前"
    r"|(?<!先)进水|(?<![a-z])(?:kb|jb)\d*$|补录|删除|剔除|替代|未审核|无效|对比|比对|旁路|稀释|\d倍|扣除|不含|simulat|forecast|estimate|draft"
)
