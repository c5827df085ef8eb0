"""A file of frames, as a logger or a receiver logs them, or as a workbook holds them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from paiwu.api.accounting.v1.files_pb2 import ReadOptions
from paiwu.common.errors import BadValueError, quoted
from paiwu.intake import bounds
from paiwu.intake.grids.grid import Grid
from paiwu.intake.grids.opening import is_workbook
from paiwu.intake.grids.packing import CELL_END
from paiwu.intake.hj212.log_packets import PacketReader
from paiwu.intake.hj212.log_text import frames_in, line_ends, tell_doubt
from paiwu.intake.hj212.notices import Notices
from paiwu.intake.hj212.packets import Packet
from paiwu.intake.hj212.profile import MINUTE_INTERVALS, Profile, by_code
from paiwu.intake.hj212.readings import LoggerReader
from paiwu.intake.hj212.recognition import as_sent, is_log_text
from paiwu.intake.hj212.sheets import ROWS_A_SHEET, Sheets
from paiwu.intake.model import Readings
from paiwu.intake.receipt import Receipt
from paiwu.rulebooks.vocabulary import Vocabulary

_Packets = list[tuple[int, Packet]]  # each with its row


def is_log(content: bytes) -> bool:
    return not is_workbook(content) and is_log_text(as_sent(content))


def holds_frames(grid: Grid) -> bool:
    return is_log_text(grid.padded_text)


def read_log(
    content: bytes, options: ReadOptions, vocabulary: Vocabulary, receipt: Receipt
) -> list[Readings]:
    return _read([as_sent(content)], Sheets([""], receipt), options, vocabulary)


def read_logged_sheets(
    grids: list[Grid], options: ReadOptions, vocabulary: Vocabulary, receipt: Receipt
) -> list[Readings]:
    # A spreadsheet that opens a log cuts its frames at their commas. This joins them again.
    texts = [grid.text.replace(CELL_END.encode(), b",") for grid in grids]
    return _read(texts, Sheets([grid.sheet for grid in grids], receipt), options, vocabulary)


def _line_count(text: bytes) -> int:
    is_last_line_open = bool(text) and not text.endswith((b"\n", b"\r"))
    return line_ends(text) + is_last_line_open


def _read(
    texts: Sequence[bytes], sheets: Sheets, options: ReadOptions, vocabulary: Vocabulary
) -> list[Readings]:
    """Damaged frames are told and left out, as a receiver would leave them."""
    bounds.check_bytes(sum(map(len, texts)), bounds.LOG_BYTES, "HJ 212 日志")
    lines = sum(max(_line_count(text), text.count(b"##")) for text in texts)
    bounds.check(lines, bounds.LOG_LINES, "日志的行数", "行")
    reader, packets = PacketReader(options.sm4_keys, sheets), []
    for index, text in enumerate(texts):
        tell_doubt(sheets.names[index], index * ROWS_A_SHEET, sheets)
        packets += reader.read(frames_in(text, index * ROWS_A_SHEET + 1, sheets))
    minutes = options.interval_minutes if options.interval_minutes in MINUTE_INTERVALS else 0
    profile = Profile(by_code(options.columns), minutes=minutes)
    readings = [
        part
        for device, own in _by_device(packets, sheets)
        for whole in LoggerReader(device, profile, vocabulary, sheets).read(own)
        for part in sheets.parted(whole)
    ]
    if not readings and reader.unopened:
        raise reader.unopened
    if not packets:
        raise BadValueError("NO_GOOD_FRAME", "文件中没有一帧完好的 HJ 212 报文")
    return readings


def _by_device(packets: _Packets, receipt: Notices) -> Iterable[tuple[str, _Packets]]:
    """Frames without an MN are the only named device's, or else one device's in each sheet."""
    named: dict[str, _Packets] = defaultdict(list)
    nameless: dict[int, _Packets] = defaultdict(list)
    for row, packet in packets:
        own = named[packet.device] if packet.device else nameless[row // ROWS_A_SHEET]
        own.append((row, packet))
    bounds.check(len(named), bounds.POINTS, "设备", "台")
    if len(named) != 1:
        return [*named.items(), *(("", own) for own in nameless.values())]
    [(device, own)] = named.items()
    if others := [pair for sheet in nameless.values() for pair in sheet]:
        description = f"没有 MN，算作文件中唯一的设备{quoted(device)}"
        receipt.note("DEVICE_ASSUMED", description, [row for row, _ in others])
    return [(device, own + others)]
