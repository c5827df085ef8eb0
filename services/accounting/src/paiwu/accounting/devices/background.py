"""Folds the frames of permits whose data nobody reads, so that the log stays short."""

import logging
import random
import threading
import time

import sqlalchemy as sa

from paiwu.accounting.devices.folding import FOLD_FRAMES, Folder
from paiwu.accounting.devices.tables import FrameRow
from paiwu.common.errors import Code, RefusedError

logger = logging.getLogger(__name__)
_LOOK_SECONDS = 60


class BackgroundFolder:
    def __init__(self, folder: Folder, wait_seconds: float) -> None:
        self._folder, self._wait_seconds = folder, wait_seconds
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="accounting-folds", daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        self._thread.join()

    def _run(self) -> None:
        while not self._stopping.wait(min(self._wait_seconds, _LOOK_SECONDS)):
            try:
                self._fold_due()
            except Exception:
                logger.exception("frames were not folded; they wait for the next round")

    def _fold_due(self) -> None:
        frames = sa.inspect(FrameRow).columns
        is_old = sa.func.min(frames.received) < time.time_ns() - int(self._wait_seconds * 1e9)
        due = sa.select(frames.number).group_by(frames.number)
        with self._folder.batches.store.database.engine.connect() as connection:
            numbers = list(connection.scalars(due.having(is_old | (sa.func.count() > FOLD_FRAMES))))
        # In an order of its own, so that replicas share the work instead of queueing for it.
        random.shuffle(numbers)
        while numbers and not self._stopping.is_set():
            try:
                self._folder.fold(number := numbers.pop())
            except RefusedError as refusal:
                if refusal.code is Code.UNAVAILABLE:
                    raise
                logger.warning("frames of %s were not folded: %s", number, refusal.reason)
