"""`paiwu serve`: everything in one process, until it is told to stop."""

from pathlib import Path

from paiwu.cli.stack import local_receiver, local_stack
from paiwu.cli.terminal import aside, output, printable
from paiwu.cli.tokens import DAY_SECONDS
from paiwu.common.logs import configure_logging
from paiwu.common.signals import StopSignal

_TOKEN_DAYS = 30


def serve_until_stopped(data: Path, port: int, hj212_port: int | None) -> None:
    configure_logging("WARNING", "text")
    stop = StopSignal()
    with local_stack(data, port) as stack, local_receiver(data, stack, hj212_port) as receiver:
        token = stack.key.mint("paiwu serve", "platform", _TOKEN_DAYS * DAY_SECONDS)
        lines = [
            f"地址：{stack.url}",
            f"接口文档：{stack.url}/docs",
            f"令牌（平台角色，{_TOKEN_DAYS} 天内有效）：{token}",
            *(f"gRPC {name}：{address}" for name, address in stack.addresses.items()),
            f"HJ 212（TCP）：{receiver.address}",
            f"数据：{printable(str(data.resolve()))}",
        ]
        output.print("\n".join(lines))
        aside.print("按 Ctrl+C 停止。")
        stop.wait()
