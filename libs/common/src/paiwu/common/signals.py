"""Being told to stop. It imports nothing slow, so that a process can listen from its start."""

import signal
import time


class StopSignal:
    """SIGTERM or SIGINT has come."""

    def __init__(self) -> None:
        # Not an Event: the handler may run while the main thread holds the Event's lock.
        self.has_come = False
        for number in (signal.SIGTERM, signal.SIGINT):
            signal.signal(number, self._note)

    def wait(self) -> None:
        """In short sleeps: a signal that another thread receives does not wake this one."""
        while not self.has_come:
            time.sleep(0.1)

    def _note(self, *_: object) -> None:
        self.has_come = True
