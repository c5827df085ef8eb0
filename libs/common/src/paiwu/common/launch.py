"""The first thing that a server's command does."""

from pkgutil import resolve_name

from paiwu.common.signals import StopSignal


def launch(start: str, settings: str) -> None:
    """Both are given as module:name, and imported only once signals are heard.

    A container's first process loses a signal that comes before it has a handler.
    """
    stop = StopSignal()
    from paiwu.common.processes import run

    run(resolve_name(start), resolve_name(settings), stop)
