"""Traces over OTLP. With no endpoint set, nothing is instrumented or even imported."""

import importlib
from typing import TYPE_CHECKING, Any

import grpc

if TYPE_CHECKING:
    from opentelemetry.sdk.trace import TracerProvider
    from sqlalchemy import Engine


class Telemetry:
    def __init__(self, service: str, otlp_endpoint: str) -> None:
        self.provider = _provider(service, otlp_endpoint) if otlp_endpoint else None

    def server_interceptors(self) -> list[grpc.ServerInterceptor]:
        if not self.provider:
            return []
        tracing = _grpc_tracing()
        not_health = tracing.filters.negate(tracing.filters.health_check())
        return [tracing.server_interceptor(self.provider, not_health)]

    def async_client_interceptors(self) -> list[grpc.aio.ClientInterceptor]:
        return _grpc_tracing().aio_client_interceptors(self.provider) if self.provider else []

    def traced_channel(self, channel: grpc.Channel) -> grpc.Channel:
        if self.provider:
            tracing = _grpc_tracing()
            channel = tracing.intercept_channel(channel, tracing.client_interceptor(self.provider))
        return channel

    def trace_sql(self, engine: "Engine") -> None:
        if self.provider:
            tracing = importlib.import_module("opentelemetry.instrumentation.sqlalchemy")
            tracing.SQLAlchemyInstrumentor().instrument(
                engine=engine, tracer_provider=self.provider
            )

    def close(self) -> None:
        if self.provider:
            self.provider.shutdown()


def _grpc_tracing() -> Any:
    return importlib.import_module("opentelemetry.instrumentation.grpc")


def _provider(service: str, endpoint: str) -> "TracerProvider":
    from opentelemetry.exporter.otlp.proto.grpc.trace_exporter import OTLPSpanExporter
    from opentelemetry.sdk.resources import SERVICE_NAME, Resource
    from opentelemetry.sdk.trace import TracerProvider
    from opentelemetry.sdk.trace.export import BatchSpanProcessor

    provider = TracerProvider(resource=Resource.create({SERVICE_NAME: f"paiwu-{service}"}))
    provider.add_span_processor(BatchSpanProcessor(OTLPSpanExporter(endpoint)))
    return provider
