"""What a piece of text can say about the values that it covers, and the words that say it."""

import re
from dataclasses import dataclass
from enum import Enum, IntEnum, auto


class Source(IntEnum):
    """Where something is written, the nearest to a value first."""

    HEADING = auto()
    ROW = auto()
    BAND = auto()  # a line among the rows, or over one of several blocks
    TITLE = auto()
    FOOTNOTE = auto()
    SHEET = auto()
    OPTION = auto()
    FILE = auto()
    OTHER_TABLE = auto()  # a cover sheet, or the first title of a sheet with several tables


class Topic(Enum):
    SIDE = auto()  # of the treatment
    BASIS = auto()
    GAS = auto()
    SAMPLE = auto()
    SAMPLER = auto()
    METHOD = auto()
    PERIOD = auto()
    STATISTIC = auto()
    TIME_LABEL = auto()
    ZONE = auto()
    UNIT = auto()
    SCALE = auto()
    PARAMETER = auto()
    MARK = auto()  # "f=故障", from a legend


INLET, OUTLET = "inlet", "outlet"
CORRECTED, MEASURED = "corrected", "measured"
WET, DRY = "wet", "dry"
CONTROL, DUPLICATE = "control", "duplicate"
ENFORCEMENT, OWN = "enforcement", "own"
MANUAL, AUTOMATIC = "manual", "automatic"
HOURLY, DAILY, MONTHLY = "hourly", "daily", "monthly"
EXTREME, MEAN, RUNNING_TOTAL = "extreme", "mean", "running total"
END, START = "end", "start"
BEIJING, ELSEWHERE = "beijing", "elsewhere"
BOTH = "both"


@dataclass(frozen=True)
class Fact:
    topic: Topic
    value: str
    source: Source
    text: str  # as it was written, for messages
    only: frozenset[str] = frozenset()  # the parameters that it is about, if not about all
    but: frozenset[str] = frozenset()  # those that it excepts
    is_doubtful: bool = False  # the words around it were not understood

    def covers(self, parameter: str) -> bool:
        return parameter in self.only if self.only else parameter not in self.but


_TREATMENT = (
    "(?<!更换|安装|加装|新增|改造|检修|投运|启用)(?:处理|治理|净化|脱硫|脱硝|除尘|除臭|吸收|吸附|反应|喷淋|洗涤|碱洗|水洗|催化燃烧|光氧|光解"
    "|活性炭(?:吸附)?|布袋|(?<![a-z])(?:rto|rco|sn?cr|fgd|esp))(?:[器塔箱床池站]|设施|装置|设备|系统){0,2}之?"
)
# The way into a stack is after the treatment, and 进水泵房改造后总排口 is an outlet.
INLET_WORDS = (
    r"(?:(?<!先)进[水气]口?|(?<!烟囱)(?<!排气筒)[进入]口)(?!\w*(?:总排|排放?口))"
    f"|{_TREATMENT}前(?!期)[端段]?|原烟气|[废污]水原液|原[废污]水"
    "|原水(?![务泥利])|调节池|集水[池井]|格栅[井池]?|进厂[污废]?水|(?<!自)来水|未经?处理(?!的?数据)|^进$"
    "|inlet|influent|untreated|raw[ _]?(?:(?:waste)?water|sewage|gas)|before treatment|^(?:in|raw)$"
)
OUTLET_WORDS = (
    f"出[水气]口?|出口|{_TREATMENT}后[端段]?|净烟气|^出$"
    "|effluent|after treatment|^(?:out|outlet|treated)$"
)
ONLY_A_SIDE = re.compile(f"{INLET_WORDS}|{OUTLET_WORDS}")
REFERENCE_BASIS = r"基准(?:氧含量|含氧量|氧量?|过量空气系数|排?水量|排?气量)"
_OXYGEN_LEVEL = r"\d\d?(?:\.\d)? ?%"
_TIME = "(?:时间|时刻|时标|时间戳|time(?:stamp)?s?)"
_OF_A_PERIOD = r"(?:均?[为是指写按]|表示|代表|标记|标注|记录|该|每个?|各|统计|小时|时段|周期|的|:)*"

# The first that matches at a place in the text decides.
_PHRASES = [
    (Topic.SIDE, BOTH, f"进[、/]?出[水口]口?|出[、/]?[入进]口|{_TREATMENT}前[、/]?后"),
    (Topic.SIDE, INLET, INLET_WORDS),
    (Topic.SIDE, OUTLET, OUTLET_WORDS),
    (Topic.BASIS, MEASURED, "实测|[未非不]经?过?折算|折算前|uncorrected|measured"),
    (
        Topic.BASIS,
        CORRECTED,
        rf"(?:{_OXYGEN_LEVEL})?(?:{REFERENCE_BASIS}|氧含量|含氧量) ?(?:{_OXYGEN_LEVEL})?"
        rf"(?:进行)?[折换]算|{REFERENCE_BASIS}下?的?(?:排放)?浓度"
        rf"|(?:折算[到至为成]?|corrected(?: to)? ?|@ ?)(?:{REFERENCE_BASIS})?"
        rf" ?{_OXYGEN_LEVEL} ?(?:o2|氧含量|含氧量|氧)?|{_OXYGEN_LEVEL} ?(?:o2|氧)"
        rf"|折算(?:后|[到至为成]{REFERENCE_BASIS})?|折标|折氧|corrected",
    ),
    (Topic.GAS, WET, r"湿基|湿烟气|工况(?=[流风]量|烟气量|浓度|值)|\bwet(?: basis)?\b"),
    (Topic.GAS, DRY, r"干基|标干|干烟气|\bdry(?: basis)?\b"),
    (
        Topic.SAMPLE,
        CONTROL,
        r"(?:全程序?|现场|实验室|运输|设备|试剂|方法)?(?<!以下)(?<!以下为)空白(?![表模])样?|(?:基体)?加标(?:回收)?样?"
        r"|(?:标样|零点|量程|跨度)核查|质控样?|质量控制|曲线\w{0,3}(?:校核|点)"
        r"|标样|标准(?:样品?|物质|溶液|气体?)|密码样|盲样|标[液气]"
        r"|\b(?:(?:field |trip |method )?blank|(?:matrix )?spiked?|qc|crm|blk)\b"
        r"|(?<=\d[-_])(?:kb|jb|bk)\d?$",  # a sample's number that ends in 空白 or 加标
    ),
    (Topic.SAMPLE, DUPLICATE, r"(?:现场|实验室)?平行样?|\bduplicate\b"),
    (Topic.SAMPLER, OWN, "非执法|自行监测|委托[监检]测"),
    (Topic.SAMPLER, ENFORCEMENT, "执法|监督性?(?=[监检]测|$)|enforcement"),
    (Topic.METHOD, MANUAL, r"(?:手工|手动|人工)(?!湿地|[审复]核|标记|修约)|\bmanual\b"),
    (Topic.METHOD, AUTOMATIC, r"在线|自动|连续监测|cems|\bauto(?:matic)?\b"),
    (
        Topic.TIME_LABEL,
        END,
        rf"{_TIME}{_OF_A_PERIOD}(?:终点|结束|截止|末){_TIME}?|(?:前|上|过去)[一1]?个?小时"
        rf"|^(?:时段)?(?:终点|结束|截止){_TIME}?$|(?:hour|period)[- ]end(?:ing)?"
        r"|end of (?:the |each )?(?:hour|period)",
    ),
    (
        Topic.TIME_LABEL,
        START,
        rf"{_TIME}{_OF_A_PERIOD}(?:起点|开始|起始){_TIME}?|^(?:时段)?(?:起点|开始|起始){_TIME}?$"
        r"|(?:hour|period)[- ](?:start|beginn)(?:ing)?|start of (?:the |each )?(?:hour|period)",
    ),
    (Topic.PERIOD, HOURLY, "小?时平?均|小时数据|hourly"),
    (Topic.PERIOD, DAILY, "日平?均|日数据|daily (?:mean|average)s?"),
    (Topic.PERIOD, MONTHLY, "月平?均|monthly (?:mean|average)s?"),
    (Topic.STATISTIC, EXTREME, r"最[大小高低]|峰值|\b(?:max|min)(?:imum)?\b"),
    (Topic.STATISTIC, MEAN, r"平均|均值|\b(?:mean|average|avg)s?\b"),
    (Topic.STATISTIC, RUNNING_TOTAL, "(?:[自从]?年初[起至以来今]*的?)?累[计积]数?|表底|cumulative"),
    (Topic.ZONE, BEIJING, r"北京时间?|(?:utc|gmt) ?\+0?8(?::?00)?|东八区"),
    (Topic.ZONE, ELSEWHERE, r"(?<![a-z])(?:utc|gmt)(?![a-z])|协调世界时|世界时|格林[尼威]治"),
    (
        Topic.SCALE,
        "",
        r"(?:乘以?|除以|放大|缩小|扩大)了? ?[\d十百千万]+|(?<![\d)])[×*] ?10+(?![\d.])"
        r"|(?:multipli|divid|scal)ed by",
    ),
]
_PLACE = re.compile(r"[\w#]{0,10}(?:窑[头尾]|厂区|车间|[站池塔窑炉线])")
PHRASES = re.compile("|".join(f"({words})" for _, _, words in _PHRASES))


def meaning_of(phrase: re.Match[str]) -> tuple[Topic, str]:
    topic, value, _ = _PHRASES[(phrase.lastindex or 1) - 1]
    return topic, value


def is_an_inlet(name: str) -> bool:
    """ "DA001进口" is; "进出口" and "进口、出口" are not. `name` is in lower case."""
    return bool(re.search(INLET_WORDS, name)) and "出" not in name


def is_a_place(name: str) -> bool:
    """Such as 窑尾 or 清水池, of which nothing tells whether it is an outlet."""
    return bool(_PLACE.fullmatch(name)) and not PHRASES.search(name)
