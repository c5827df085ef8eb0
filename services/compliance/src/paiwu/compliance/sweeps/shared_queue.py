"""On PostgreSQL a sweep's jobs go through procrastinate, to any number of workers."""

import asyncio
import logging
import threading
from collections.abc import Awaitable, Iterable
from contextlib import suppress
from typing import Any

from procrastinate import App, JobContext, PsycopgConnector, RetryStrategy, SyncPsycopgConnector
from procrastinate.exceptions import ConnectorException
from procrastinate.jobs import Job
from procrastinate.manager import JobManager
from procrastinate.retry import RetryDecision
from procrastinate.types import JSONDict
from sqlmodel import Session

from paiwu.common.engines import connection_arguments
from paiwu.compliance.settings import WorkerSettings
from paiwu.compliance.sweeps.jobs import BACKOFF, LISTING, RETRIES, Jobs

logger = logging.getLogger(__name__)
_TASK = "sweep"


class SharedQueue:
    def __init__(self) -> None:
        # Never opened: jobs are written on the connection of the transaction that calls for them.
        self._app = App(connector=SyncPsycopgConnector())

    def put(self, session: Session, sweep: str, jobs: Iterable[int]) -> None:
        connection = session.connection().connection.driver_connection
        if numbers := list(jobs):
            # A new sweep learns its size at once, even behind a long one.
            priority = int(numbers == [LISTING])
            task = self._app.configure_task(_TASK, connection=connection, priority=priority)
            arguments: list[JSONDict] = [{"sweep": sweep, "job": number} for number in numbers]
            task.batch_defer(*arguments)


class _UntilDone(RetryStrategy):
    """The job itself gives up on its permits; only its database being down makes it raise then."""

    def get_retry_decision(self, *, exception: BaseException, job: Job) -> RetryDecision:
        return RetryDecision(retry_in={"seconds": BACKOFF ** min(job.attempts + 1, RETRIES)})


class _Bookkeeper(JobManager):
    """A job whose end could not be written stays "doing" for as long as its worker is alive."""

    has_lost_track = False

    async def finish_job(self, *arguments: Any, **options: Any) -> None:
        await self._noting_failure(super().finish_job(*arguments, **options))

    async def retry_job(self, *arguments: Any, **options: Any) -> None:
        await self._noting_failure(super().retry_job(*arguments, **options))

    async def _noting_failure(self, writing: Awaitable[None]) -> None:
        try:
            await writing
        except ConnectorException:
            logger.warning("the end of a job could not be noted; the worker will start again")
            self.has_lost_track = True


class Worker:
    def __init__(self, jobs: Jobs, settings: WorkerSettings) -> None:
        self._jobs = jobs
        self._settings = settings
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._work, name="worker", daemon=True)
        self._thread.start()

    def stop(self) -> None:
        """A job that outlasts the grace period is left for another worker."""
        self._stopping.set()
        self._thread.join(self._settings.grace_seconds)

    def _work(self) -> None:
        # procrastinate's worker ends when it loses the database.
        while not self._stopping.is_set():
            try:
                asyncio.run(self._run())
            except Exception:
                logger.exception("the worker will start again")
            self._stopping.wait(1)

    async def _run(self) -> None:
        settings, beat = self._settings, self._settings.stalled_seconds / 5
        async with self._app().open_async() as app:
            reviver = app.job_manager
            app.job_manager = books = _Bookkeeper(app.connector)
            working = asyncio.create_task(
                app.run_worker_async(
                    concurrency=settings.jobs,
                    install_signal_handlers=False,
                    delete_jobs="successful",
                    fetch_job_polling_interval=min(beat, 2),
                    update_heartbeat_interval=beat,
                    stalled_worker_timeout=settings.stalled_seconds,
                )
            )
            while not (working.done() or await asyncio.to_thread(self._stopping.wait, beat)):
                if books.has_lost_track:
                    break  # Once this worker has signed off, its jobs count as stalled.
                await self._revive_stalled(reviver)
            working.cancel()
            with suppress(asyncio.CancelledError):
                await working

    async def _revive_stalled(self, manager: JobManager) -> None:
        silence = self._settings.stalled_seconds
        # Another worker may have been quicker, or the database may be down for a moment.
        with suppress(ConnectorException):
            for job in await manager.get_stalled_jobs(seconds_since_heartbeat=silence):
                logger.warning("job %s lost its worker and will be run again", job.task_kwargs)
                await manager.retry_job(job)

    def _app(self) -> App:
        # Nothing is prepared, so that a pooler may stand between. It opens one more, to listen.
        arguments = connection_arguments(self._settings.database_url) | {"prepare_threshold": None}
        app = App(connector=PsycopgConnector(kwargs=arguments, min_size=1, max_size=2))

        @app.task(name=_TASK, pass_context=True, retry=_UntilDone())
        def run(context: JobContext, sweep: str, job: int) -> None:
            self._jobs.run(sweep, job, context.job.attempts)

        return app
