"""The jobs that a column can have, and the headings that name them."""

import re
from enum import Enum


class Role(Enum):
    """Each value is the role's name in a column mapping."""

    TIME = "time"
    END = "end"
    SERIAL = "serial"
    POINT = "point"
    POINT_NAME = "point_name"
    POLLUTANT = "pollutant"  # or, in a ledger, the item
    CODE = "code"
    VALUE = "value"
    REPLICATE = "replicate"
    UNIT = "unit"
    STATUS = "status"
    REMARK = "remark"
    LIMIT = "limit"
    DETECTION_LIMIT = "detection_limit"
    SAMPLER = "sampler"  # self-monitoring or enforcement
    LOAD = "load"
    STREAM = "stream"  # tells apart the flows of water or the machines of one subject
    EVENT = "event"
    SERIES = "series"  # tells apart hourly from daily rows, or automatic from manual ones
    LABEL = "label"  # tells what a row is: inlet or outlet, a sample or a blank
    PARAMETER = "parameter"  # the values of the parameter or item that the heading names
    MONTH = "month"  # the values of the month that the heading names
    DERIVED = "derived"
    AMBIENT = "ambient"  # circumstances of a measurement that no formula takes
    IGNORED = "ignored"
    UNKNOWN = "unknown"


TIME_ROLES = (Role.TIME, Role.END, Role.SERIAL)
POINT_ROLES = (Role.POINT, Role.POINT_NAME)
FIGURE_ROLES = (Role.PARAMETER, Role.VALUE, Role.REPLICATE, Role.MONTH)
# Rows of a long table that name one of these are left out without harm.
UNREAD_ROLES = (Role.IGNORED, Role.DERIVED, Role.AMBIENT, Role.LOAD, Role.LIMIT)

# Spelt as `words.bare` leaves them: lower case, with no spaces, brackets or underscores.
_HEADINGS = {
    Role.TIME: """
        监测时间 时间 数据时间 日期时间 监测日期 日期 数据日期 采样时间 采样日期 取样时间 取样日期
        检测时间 检测日期 采集时间 记录时间 记录日期 统计时间 监控时间 测量时间 时刻 时段 时间段
        监测时段 采样时段 小时 分钟 年 年份 年度 月 日 时 月份 年月 统计月份 开始时间 起始时间
        开始日期 起始日期 开始时刻 开始 起止时间 time datetime date day datatime monitortime
        monitordate datadate recordtime collecttime 发生时间 监测月份
        timestamp hour minute month year period sampletime sampledate samplingtime samplingdate
        start starttime startdate begin from
    """,
    Role.END: "结束时间 终止时间 截止时间 结束日期 截止日期 结束时刻 结束 end endtime enddate to",
    Role.SERIAL: "序号 行号 index seq",
    Role.POINT: """
        排放口编号 排放口编码 排口编号 排口编码 排污口编号 排放口代码 排放源编号 监测点编号
        监测点编码 监控点编号 监控点编码 监测点位编号 点位编号 点位编码 测点编号 对象 对象编号
        生产单元编号 生产线编号 生产设施编号 设施编号 mn mn号 设备编号 mpcode outlet outletcode
        outletid point pointid pointcode stationid stationcode siteid 站点编号 站点编码 subject
    """,
    Role.POINT_NAME: """
        排放口 排口 排污口 排放口名称 排口名称 排污口名称 排放源名称 监测点 监测点名称 监控点
        监控点名称 监测点位 检测点位 采样点位 采样点 采样地点 采样位置 点位 点位名称 测点 测点名称
        站点 站点名称 生产单元 生产线 设施 mpname outletname pointname station stationname site
        monitoringpoint samplingpoint location
    """,
    Role.POLLUTANT: """
        污染物 污染物名称 污染物种类 污染物项目 污染因子 监测因子 检测因子 因子 因子名称 监测项目
        检测项目 分析项目 项目 项目名称 监测指标 指标 参数 pollutant pollutantname parameter
        factor item analyte
    """,
    Role.CODE: "污染物编码 污染物代码 因子编码 因子代码 pollutantcode factorcode polid code",
    Role.VALUE: """
        数值 值 数量 数据 监测值 检测值 测定值 测量值 监测结果 检测结果 分析结果 结果 value result
        amount quantity strength
    """,
    Role.UNIT: "单位 计量单位 浓度单位 数值单位 unit units",
    Role.STATUS: """
        状态 数据状态 标记 数据标记 标识 数据标识 标志 状态标记 设备标记 自动监测设备标记 监测状态
        自动监测设备维护标记 有效性 status state flag datastatus dataflag
    """,
    Role.REMARK: "备注 说明 工况 工况标记 工况状态 生产工况 remark remarks note notes comment",
    Role.LIMIT: """
        限值 标准值 标准限值 排放限值 浓度限值 排放标准 许可限值 许可排放浓度限值 standardvalue
        standard limit
    """,
    Role.DETECTION_LIMIT: "检出限 方法检出限 最低检出限 最低检出浓度 detectionlimit mdl lod",
    Role.SAMPLER: "监测类型 监测类别 检测类型 检测类别 监测性质 monitoringtype",
    Role.LOAD: "负荷 生产负荷 运行负荷 工况负荷 load",
    Role.STREAM: "水流 水流名称 设备名称 分项 stream",
    Role.EVENT: """
        情形 事件 事件类型 事件名称 事件类别 情形类型 非正常情形 非正常情形类型 非正常情况
        非正常工况 非正常工况类型 工况类型 异常类型 异常情况 event eventtype kind
    """,
    Role.SERIES: "数据类型 数据类别 数据周期 监测方式 检测方式 datatype",
    Role.LABEL: """
        进出口 进出水 出入口 进口出口 进水出水 位置 类型 类别 种类 样品类型 样品类别 样品种类
        样品性质 样品属性 采样类型 质控类型 点位类型 浓度类型 数值类型 type category sampletype
        inletoutlet
    """,
    Role.AMBIENT: """
        大气压 大气压力 气压 气温 环境温度 风速 风向 天气 动压 烟气动压 全压 烟气全压 采样体积
        标况体积 标干体积 排气筒高度 烟道截面积 截面积 基准氧含量 基准含氧量 过量空气系数
    """,
}
ROLES = {heading: role for role, headings in _HEADINGS.items() for heading in headings.split()}
MAPPED_ROLES = {role.value for role in ROLES.values()}
# Headings that people put together from parts.
_DOING = "(?:监测|检测|分析|监控|采样|取样|检验|化验)"
_PLACE = rf"(?:废[气水]|{_DOING})?(?:排[放污]?口|排气筒|测?点位?|站点|断面|位置|地点)"
_COMPOUNDS = {
    Role.TIME: r"(?:监测|检测|监控|采样|取样|(?!计划|预计)\w{0,4}(?:开始|起始|起止))"
    r"(?:时间|日期|时刻|日期时间)|(?:时间|time)\.?\d"
    r"|(?:项目|因子|参数|指标)\\?(?:时间|日期)|(?:时间|日期)\\?(?:项目|因子|参数|指标)",  # a corner
    Role.END: r"(?!计划|预计)\w{0,4}(?:结束|终止|截止|恢复|复产)\w{0,2}(?:时间|日期|时刻)",
    Role.POINT: rf"{_PLACE}(?:编号|编码|代码|号)",
    Role.POINT_NAME: rf"{_PLACE}(?:名称?)?",
    Role.POLLUTANT: rf"(?:{_DOING}|污染物?)?(?:项目?|因子|指标|参数|污染物)(?:名称?)?",
    Role.LIMIT: r"(?:排放|浓度|标准|许可|执行|评价|参考)*(?:限值|[上下]限值?|标准值)",
    Role.DERIVED: r"(?:全年|年度?|[本当]?月)?(?:合计|总计|小计)|全年|第?[一二三四]季度|total|sum",
    Role.STATUS: r"数据有效性|数据有效状态",
    Role.AMBIENT: r"\w{0,4}(?:蒸发量|发电量|蒸汽量|液位|功率)|(?:机组|锅炉|发电)负荷",
    Role.REMARK: r"(?!感官)\w{0,4}(?:原因|描述|说明|备注)|reason",
}
_COMPOUND = re.compile("|".join(f"(?P<{role.value}>{form})" for role, form in _COMPOUNDS.items()))
# The state of the source. That of a treatment works or of a monitor is another matter.
OPERATING_STATE = re.compile(
    r"(?:生产|主体|主要)?(?:设施|设备|装置|线|锅炉|焚烧炉|炉窑|机组)?(?:运行)?工况(?:标记|状态|情况)?"
    r"|(?:生产(?:设施|设备|装置|线)?|锅炉|焚烧炉|炉窑|机组)(?:运行)?(?:状态|情况|状况)"
    r"|运行(?:状态|情况)|operating(?:status|state|condition)"
)
# When it was analysed or written down, which gives way to when it was sampled.
LATER_TIMES = re.compile("(?:检测|记录)(?:时间|日期)|recordtime")
SAMPLE_HEADING = re.compile(
    "样品?(?:编号|编码|名称|描述|号)|(?:处理|治理|净化)设施|sample(?:id|no|name)"
)
MONTH_HEADINGS = ("月", "月份", "month")
YEAR_HEADINGS = ("年", "年份", "年度", "year")
# When a row was sent, which serves only if nothing says when it was measured.
SENDING_TIMES = {
    "上报时间",
    "上传时间",
    "接收时间",
    "更新时间",
    "createtime",
    "updatetime",
    "uploadtime",
}

# The national platform for incinerators publishes corrected daily means under this heading.
PLATFORM_MEAN = "strength"


def role_of(name: str) -> Role | None:
    """`name` is spelt as `words.bare` leaves it."""
    if OPERATING_STATE.fullmatch(name):
        return Role.REMARK
    compound = None if name in ROLES else _COMPOUND.fullmatch(name)
    return Role(compound.lastgroup) if compound else ROLES.get(name)
