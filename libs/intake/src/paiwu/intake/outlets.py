"""Tell which of a permit's outlets a file or a row means."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PureWindowsPath

from paiwu.api.common.v1.common_pb2 import Medium
from paiwu.common.errors import BadValueError, quoted
from paiwu.intake.cells.text import folded, lowered, narrow
from paiwu.intake.layout.facts import is_an_inlet
from paiwu.intake.layout.words import OUTLET_CODE
from paiwu.intake.model import Origin, Table
from paiwu.intake.receipt import Receipt, listed

_BOUNDARY = "厂界"
_OTHER_PLACE = re.compile("雨水|地下水|地表水|厂界|无组织|环境空气")
_SKIPPING = "；不属于本许可证的监测点，可用读取设置 skip_other_points 略过"


@dataclass(frozen=True)
class KnownOutlet:
    """An outlet, or another place that is sampled: the boundary, a well, a rainwater outlet."""

    code: str
    medium: Medium.ValueType
    point_ids: Sequence[str] = ()
    title: str = ""
    # By pollutant and kind of limit ("hourly", "daily"), to check a file's own limits against.
    limits: Mapping[tuple[str, str], float] = field(default_factory=dict)
    # The titles, by unit code, of the furnaces behind it whose performance the permit limits.
    furnaces: Mapping[str, str] = field(default_factory=dict)
    # The titles, by code, of the production units that discharge here.
    units: Mapping[str, str] = field(default_factory=dict)


class Directory:
    def __init__(self, outlets: Sequence[KnownOutlet]) -> None:
        self.outlets = outlets
        titled = defaultdict(list)
        for outlet in outlets:
            titled[folded(outlet.title)].append(outlet)
        self._by_name = {title: same[0] for title, same in titled.items() if len(same) == 1}
        self._by_name |= {folded(point): o for o in outlets for point in o.point_ids}
        self._by_name |= {folded(outlet.code): outlet for outlet in outlets}
        self._by_name.pop("", None)

    def find(self, *names: str) -> KnownOutlet | None:
        """By code, point id or title; also "锅炉排放口(DA001)"."""
        for name in names:
            codes = OUTLET_CODE.findall(narrow(name).lower())
            for key in (folded(name), *(codes if len(codes) == 1 else ())):
                if key in self._by_name:
                    return self._by_name[key]
        # The boundary is one place with many points: 厂界下风向2#.
        at_the_boundary = any(name.startswith(_BOUNDARY) for name in names)
        return self._by_name.get(_BOUNDARY) if at_the_boundary else None

    def unit(self, *names: str) -> str:
        """The code of the production unit that one of the names means, if any does."""
        meant = (self._units_by_name.get(folded(name), []) for name in names)
        return next((codes[0] for codes in meant if len(codes) == 1), "")

    @cached_property
    def _units_by_name(self) -> dict[str, list[str]]:
        units = {code: title for outlet in self.outlets for code, title in outlet.units.items()}
        by_code, by_title = defaultdict(list), defaultdict(list)
        for code, title in units.items():
            by_code[folded(code)].append(code)
            # A stack is often called after its boiler, and then the name is the stack's.
            if title and folded(title) not in self._by_name:
                by_title[folded(title)].append(code)
        return by_title | by_code

    def lists(self, name: str) -> bool:
        return folded(name) in self._by_name

    def mentioned(self, captions: Sequence[str]) -> KnownOutlet | None:
        """The outlet whose title a table's title holds, if there is just one."""
        text = folded("".join(captions))
        titled = (
            [o for o in self.outlets if len(o.title) > 2 and folded(o.title) in text]
            if text
            else []
        )
        longest = [o for o in titled if not any(o.title in t.title and o is not t for t in titled)]
        return longest[0] if len(longest) == 1 else None

    def leading(self, name: str) -> KnownOutlet | None:
        """The outlet that a file's or a sheet's name starts with: DA001, but not DA0012."""
        text = lowered(name).replace(" ", "_")
        keys = (k for k in self._by_name if re.match(re.escape(k) + "(?![a-z0-9])", text))
        longest = max(keys, key=len, default="")
        return self._by_name.get(longest) or self.find(name)

    def unknown(self, name: str, remedy: str) -> BadValueError:
        codes = listed([outlet.code for outlet in self.outlets], 20)
        return BadValueError(
            "UNKNOWN_OUTLET", f"许可证中没有排放口{quoted(name)}（现有{codes}）；{remedy}"
        )


class Resolver:
    """The outlets of one file."""

    def __init__(self, directory: Directory, table: Table, receipt: Receipt) -> None:
        self._directory = directory
        self._table = table
        self._receipt = receipt
        self._file_name = PureWindowsPath(table.file_name).name
        origins = [part.origin for part in table.readings] + [e.origin for e in table.entries]
        points = {origin.point for origin in origins if origin.point and not origin.inlet}
        self._mapped = {outlet.code for point in points if (outlet := directory.find(*point))}
        self._unmapped = sorted({point[0] for point in points if not directory.find(*point)})

    def outlet(self, origin: Origin) -> KnownOutlet:
        if not origin.point:
            return self._of_the_table(origin)
        if outlet := self._directory.find(*origin.point):
            return outlet
        return self._of_a_lone_point(origin)

    def is_an_inlet(self, origin: Origin) -> bool:
        """Whether rows lie before the treatment, unless the permit monitors that inlet."""
        if not origin.inlet or self._directory.lists(origin.inlet):
            return False
        outlet = self._directory.find(*(origin.point or (*origin.stated, origin.sheet)))
        outlet = outlet or (None if origin.point else self._directory.leading(self._file_name))
        return not (outlet and is_an_inlet(lowered(outlet.title)))

    def subject(self, origin: Origin) -> str:
        """A ledger also speaks of production units, which only the permit's reader knows."""
        stem = PureWindowsPath(self._file_name).stem
        if named := origin.point or origin.stated:
            outlet = self._directory.find(named[0])
            return outlet.code if outlet else named[0]
        for name in (origin.sheet, self._table.outlet, *re.split(r"[\W_]|(?<=\d)(?=\D)", stem)[:1]):
            outlet = self._directory.find(name)
            if code := outlet.code if outlet else self._directory.unit(name):
                return code
        raise BadValueError("SUBJECT_MISSING", "缺少“对象”：生产单元或排放口的编号")

    def is_by_file_name(self, origin: Origin) -> bool:
        return not (origin.point or self._directory.find(*origin.stated, origin.sheet))

    def _of_the_file(self) -> KnownOutlet | None:
        if not (told := self._table.outlet):
            return self._directory.leading(self._file_name)
        if outlet := self._directory.find(told):
            return outlet
        raise self._directory.unknown(told, "请核对读取设置 outlet")

    def _of_the_table(self, origin: Origin) -> KnownOutlet:
        of_the_file = self._of_the_file()
        if of_the_file and self._table.outlet:
            return of_the_file
        stated = self._directory.find(*origin.stated) or self._directory.leading(origin.sheet)
        if not stated and (codes := _codes(*origin.stated, origin.sheet)):
            raise self._directory.unknown(codes[0], "请核对表头上方或工作表名中的编号")
        if stated and of_the_file and stated.code != of_the_file.code:
            description = f"文件名指向 {of_the_file.code}，表中写的是 {stated.code}，以表中的为准"
            self._receipt.warn("OUTLET_DIFFERS", description)
        if stated:
            return stated
        mentioned = self._directory.mentioned(origin.captions)
        if of_the_file:
            self._tell_other_names(origin, of_the_file, mentioned)
            return of_the_file
        if codes := _codes(self._file_name):
            raise self._directory.unknown(codes[0], "请核对文件名开头的编号")
        if mentioned:
            return mentioned
        raise BadValueError(
            "OUTLET_MISSING",
            "看不出数据属于哪个排放口；请让文件名以排放口编号开头（如 DA001.csv），"
            "或加上“排放口编号”列，或给出读取设置 outlet",
        )

    def _tell_other_names(
        self, origin: Origin, outlet: KnownOutlet, mentioned: KnownOutlet | None
    ) -> None:
        """A title such as 废水排放口 may be another outlet's name, or only a description."""
        if mentioned and mentioned.code != outlet.code and mentioned.medium == outlet.medium:
            description = (
                f"按文件名读取为 {outlet.code}，而标题中的{quoted(mentioned.title)}是 "
                f"{mentioned.code}；请核对，并在表头上方写明排放口编号"
            )
            self._receipt.warn("OUTLET_DIFFERS", description)
        elif other := _OTHER_PLACE.search(
            " ".join([*origin.captions, *origin.stated, origin.sheet])
        ):
            if other[0] not in outlet.title and not outlet.code.startswith("YS"):
                description = f"按文件名读取为 {outlet.code}，而表中写有{quoted(other[0])}；请核对"
                self._receipt.warn("OUTLET_DIFFERS", description)
        elif origin.stated:
            description = f"监测点{quoted(origin.stated[0])}按排放口 {outlet.code} 读取"
            self._receipt.note("POINT_ASSUMED", description)

    def _of_a_lone_point(self, origin: Origin) -> KnownOutlet:
        """A table that holds one point belongs to the outlet in its title or its file's name."""
        point, is_stated = origin.point[0], self._directory.find(*origin.stated)
        outlet = self._of_the_table(origin) if is_stated else self._of_the_file()
        if not outlet or _codes(point) or outlet.code in self._mapped:
            remedy = "请核对编号，或把它登记在所属排放口的 point_ids 中"
            if self._table.readings and len(self._mapped) + len(self._unmapped) > 1:
                remedy += _SKIPPING
            raise self._directory.unknown(point, remedy)
        if len(self._unmapped) > 1:
            raise BadValueError(
                "SEVERAL_POINTS",
                f"文件中有 {len(self._unmapped)} 个未登记的监测点（{listed(self._unmapped)}），"
                f"不能都算作 {outlet.code}；请把它们分别登记在所属排放口的 point_ids 中{_SKIPPING}",
            )
        self._receipt.note("POINT_ASSUMED", f"监测点{quoted(point)}按排放口 {outlet.code} 读取")
        return outlet


def _codes(*texts: str) -> list[str]:
    return [code.upper() for text in texts for code in OUTLET_CODE.findall(narrow(text).lower())]
