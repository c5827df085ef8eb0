"""Ctrl+C and SIGTERM end a command quietly, once it has cleared away what it made."""

import logging
import os
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_CLEARING_SECONDS = 5  # during which an impatient second Ctrl+C is ignored
_EXIT_STATUS = 130


@contextmanager
def interrupts_handled() -> Iterator[None]:
    last: float | None = None

    def interrupt(*_: object) -> None:
        nonlocal last
        if last is None or time.monotonic() > last + _CLEARING_SECONDS:
            last = time.monotonic()
            logging.disable()  # Calls that are cut short would each tell of it.
            raise KeyboardInterrupt

    def unraisable(failure: "sys.UnraisableHookArgs") -> None:
        """Python drops an interrupt that lands in a finaliser. The next must not be ignored."""
        nonlocal last
        if failure.exc_type is KeyboardInterrupt:
            last = None
        else:
            sys.__unraisablehook__(failure)

    sys.unraisablehook = unraisable
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, interrupt)
    try:
        yield
    finally:
        # Whatever is raised by now: an interrupt during an import may become another error.
        if last is not None:
            with suppress(OSError):
                sys.stdout.flush()
                print("已中止。", file=sys.stderr, flush=True)
            os._exit(_EXIT_STATUS)  # without waiting for threads that still work
