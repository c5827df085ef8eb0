"""A listening socket, for the gateway and the receiver."""

import socket

from paiwu.common.errors import StartError
from paiwu.common.settings import ProcessSettings


def listen(settings: ProcessSettings) -> socket.socket:
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        listener = socket.create_server((settings.host.strip("[]"), settings.port), family=family)
    except (OSError, OverflowError) as error:
        raise StartError(f"无法监听 {settings.listen}，端口可能已被占用") from error
    # asyncio sets this only on sockets that it made itself; without it each answer waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
