"""One gRPC service: its database, peers, health, reflection and graceful stop."""

import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import grpc
from alembic.util import CommandError
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from sqlalchemy.exc import DBAPIError, SQLAlchemyError

from paiwu.common import channels, reflection
from paiwu.common.admission import Admission
from paiwu.common.calls import MAX_TOKEN_BYTES, ServiceIdentity
from paiwu.common.database import Database
from paiwu.common.database_errors import Outage
from paiwu.common.errors import StartError
from paiwu.common.guard import CallGuard
from paiwu.common.metrics import READS
from paiwu.common.rates import RateLimit
from paiwu.common.settings import ServiceSettings
from paiwu.common.telemetry import Telemetry
from paiwu.common.tls import server_credentials
from paiwu.common.tokens import Verifier

_SERVER_OPTIONS = [
    # Clients then look the name up again, and find replicas added since. Running calls finish.
    ("grpc.max_connection_age_ms", 120_000),
    ("grpc.http2.min_ping_interval_without_data_ms", 10_000),
    # Between its soft and its absolute limit, gRPC refuses headers at random.
    ("grpc.max_metadata_size", 2 * MAX_TOKEN_BYTES),
    ("grpc.absolute_max_metadata_size", 2 * MAX_TOKEN_BYTES + 1),
    # A client that vanished is noticed, and its streams end.
    ("grpc.keepalive_time_ms", 60_000),
    *channels.SMALL_BUFFERS,
    # A second process on the same port is a mistake to report, not a replica.
    ("grpc.so_reuseport", 0),
]


class Service:
    """Makes a service's engine and channels in one place, and closes them when it stops."""

    def __init__(self, name: str, settings: ServiceSettings, migrations: Path) -> None:
        self.name = name
        self.address = ""
        self._admission = Admission(
            name, settings.threads, settings.max_calls, settings.memory_limit_bytes
        )
        self.identity = ServiceIdentity(
            name,
            settings.service_token_file,
            settings.call_timeout_seconds,
            self._admission.own_work,
        )
        self._settings = settings
        self._contracts: list[str] = []
        self._resources = ExitStack()
        rate = RateLimit(settings.rate_limit, settings.rate_burst)
        verifier = Verifier.of(settings)
        self._resources.callback(verifier.close)
        guard = CallGuard(name, verifier, rate, self._admission, settings.call_timeout_seconds)
        self.database = open_database(
            name,
            settings.database_url,
            migrations,
            migrate=settings.migrate,
            connections=settings.connections,
        )
        self._telemetry = Telemetry(name, settings.otlp_endpoint)
        self._telemetry.trace_sql(self.database.engine)
        self._resources.callback(self._telemetry.close)
        self._resources.callback(self.database.close)
        self._server = grpc.server(
            # A thread for each call, made when first needed; admission says which may work.
            self._resources.enter_context(ThreadPoolExecutor(settings.max_calls, name)),
            interceptors=[*self._telemetry.server_interceptors(), guard],
            options=[
                *_SERVER_OPTIONS,
                ("grpc.max_receive_message_length", settings.max_message_bytes),
            ],
            maximum_concurrent_rpcs=settings.max_calls,
        )
        self._health = _Health(self.hindrance)

    def peer(self, name: str, address: str) -> grpc.Channel:
        channel = channels.connect(name, address, self._telemetry, self._settings)
        self._resources.callback(channel.close)
        return channel

    def on_stop(self, close: Callable[[], object]) -> None:
        """Run `close` after the last call has ended, while peers and the database are open."""
        self._resources.callback(close)

    def add(self, servicer: object) -> None:
        """Its class extends a generated one, whose module says how to serve it."""
        generated = type(servicer).__mro__[-2]
        module = sys.modules[generated.__module__]
        getattr(module, f"add_{generated.__name__}_to_server")(servicer, self._server)
        package = generated.__module__.rpartition(".")[0]
        self._contracts.append(f"{package}.{generated.__name__.removesuffix('Servicer')}")

    def serve(self) -> "Service":
        health_pb2_grpc.add_HealthServicer_to_server(self._health, self._server)
        for name in (*self._contracts, READS):
            self._health.set(name, health_pb2.HealthCheckResponse.SERVING)
        names = [*self._contracts, health.SERVICE_NAME, reflection.SERVICE_NAME]
        reflection.enable_server_reflection(names, self._server)
        try:
            if credentials := server_credentials(self._settings):
                port = self._server.add_secure_port(self._settings.listen, credentials)
            else:
                port = self._server.add_insecure_port(self._settings.listen)
        except RuntimeError as error:
            self._resources.close()
            raise StartError(f"无法监听 {self._settings.listen}，端口可能已被占用") from error
        self.address = f"{self._settings.host}:{port}"
        self._server.start()
        return self

    def hindrance(self, reads_only: bool = False) -> str:
        """Peers don't count: with one down, this service still answers, and names it."""
        if self._admission.is_stalled:
            return "OVERLOADED"
        outage = self.database.health.outage()
        if outage is None or (reads_only and outage is not Outage.DATABASE_UNAVAILABLE):
            return ""
        return outage.name

    def stop(self) -> None:
        """Turn unhealthy, take no new calls, and let running ones finish."""
        self._health.enter_graceful_shutdown()
        self._server.stop(self._settings.grace_seconds).wait()
        self._resources.close()


def open_database(
    service: str, url: str, migrations: Path, *, migrate: bool, connections: int = 1
) -> Database:
    with ExitStack() as on_failure:
        try:
            database = Database(url, connections, service)
            on_failure.callback(database.close)
            if migrate:
                database.migrate(service, migrations)
            elif database.is_behind(service, migrations):
                raise StartError(
                    f"{service} 服务的数据库尚未升级，请先运行 paiwu-{service} migrate"
                )
        except CommandError as error:
            raise StartError(f"{service} 服务的数据库来自更新的版本，无法由本版本升级") from error
        except (SQLAlchemyError, OSError, ValueError) as error:
            # A URL that cannot be parsed may show its password in the error.
            told = isinstance(error, DBAPIError | OSError)
            cause = (
                str(error).splitlines()[0]
                if told
                else "PAIWU_DATABASE_URL 应为 sqlite:///文件 或 postgresql://…"
            )
            raise StartError(f"无法打开 {service} 服务的数据库：{cause}") from None
        on_failure.pop_all()
    return database


class _Health(health.HealthServicer):
    def __init__(self, hindrance: Callable[[bool], str]) -> None:
        super().__init__()
        self._hindrance = hindrance

    def Check(
        self, request: health_pb2.HealthCheckRequest, context: grpc.ServicerContext
    ) -> health_pb2.HealthCheckResponse:
        answer: health_pb2.HealthCheckResponse = super().Check(request, context)
        if self._hindrance(request.service == READS):
            answer.status = health_pb2.HealthCheckResponse.NOT_SERVING
        return answer
