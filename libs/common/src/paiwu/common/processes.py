"""A server as a process of its own: its arguments, logs, monitor port and signals."""

import argparse
import inspect
import logging
import os
import sys
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Protocol, TypeVar

from paiwu.common import memory
from paiwu.common.errors import RefusedError, StartError
from paiwu.common.logs import configure_logging
from paiwu.common.metrics import MonitorPort
from paiwu.common.open_files import allow_open_files
from paiwu.common.settings import ProcessSettings, ServiceSettings, from_environment
from paiwu.common.signals import StopSignal

logger = logging.getLogger(__name__)
_OPEN_FILES = 16_384
_CLOSING_SECONDS = 12  # Exporting the last traces may take ten.
S = TypeVar("S", bound=ProcessSettings)


class Running(Protocol):
    name: str
    address: str

    def hindrance(self, reads_only: bool = False) -> str:
        """Why it is not ready; empty if it is."""

    def stop(self) -> None: ...


def run(start: Callable[[S], Running], kind: type[S], stop: StopSignal) -> None:
    """Run one server until SIGTERM or SIGINT; with `migrate`, only upgrade its tables."""
    package = Path(inspect.getfile(kind)).parent
    migrating = _arguments(kind, can_migrate=(package / "migrations").is_dir()).action == "migrate"
    settings = from_environment(kind)
    configure_logging(settings.log_level, settings.log_format)
    threading.Thread(target=_end_if_stuck, args=(stop, settings), daemon=True).start()
    try:
        if migrating and isinstance(settings, ServiceSettings):
            from paiwu.common.serving import open_database  # The gateway's image has no database.

            url, versions = settings.database_url, package / "migrations"
            with closing(open_database(package.name, url, versions, migrate=True)):
                logger.info("the tables of %s are up to date", package.name)
        elif not stop.has_come:
            allow_open_files(_OPEN_FILES)
            memory.keep_freed_memory()
            server = start(settings)
            memory.collect_less()
            _serve(server, settings, stop)
    except (StartError, RefusedError) as error:
        sys.exit(str(error))


def _end_if_stuck(stop: StopSignal, settings: ProcessSettings) -> None:
    """A thread that waits for a hanging database cannot be made to return."""
    stop.wait()
    time.sleep(settings.grace_seconds + _CLOSING_SECONDS)
    logger.error("still busy after the grace period; ending anyway")
    os._exit(1)


def _serve(server: Running, settings: ProcessSettings, stop: StopSignal) -> None:
    def hindrance(reads_only: bool) -> str:
        return "STOPPING" if stop.has_come else server.hindrance(reads_only)

    with ExitStack() as last:
        try:
            if settings.monitor_listen:
                last.callback(_monitor(settings, hindrance).stop)
            logger.info("%s listening on %s", server.name, server.address)
            stop.wait()
        finally:
            server.stop()


def _monitor(settings: ProcessSettings, hindrance: Callable[[bool], str]) -> MonitorPort:
    try:
        return MonitorPort(str(settings.monitor_listen), hindrance)
    except (OSError, OverflowError) as error:
        raise StartError(f"无法监听 {settings.monitor_listen}，端口可能已被占用") from error


def _arguments(kind: type[ProcessSettings], can_migrate: bool) -> argparse.Namespace:
    names = " ".join(f"PAIWU_{name.upper()}" for name in kind.model_fields)
    parser = argparse.ArgumentParser(description=f"由环境变量设置： {names}")
    parser.set_defaults(action=None)
    if can_migrate:
        parser.add_argument("action", nargs="?", choices=["migrate"], help="只升级数据库，然后退出")
    return parser.parse_args()
