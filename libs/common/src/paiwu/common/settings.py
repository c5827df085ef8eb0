"""Settings, read from PAIWU_* environment variables."""

import ssl
import sys
from pathlib import Path
from typing import Annotated, Literal, Self, TypeVar

from pydantic import Field, FilePath, ValidationError, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from paiwu.common.hosts import is_loopback
from paiwu.common.token_settings import TokenSettings

Address = Annotated[str, Field(pattern=r"^\S+:\d{1,5}$")]
DEFAULT_ADDRESSES = {
    "limits": "127.0.0.1:50051",
    "registry": "127.0.0.1:50052",
    "accounting": "127.0.0.1:50053",
    "compliance": "127.0.0.1:50054",
    "reporting": "127.0.0.1:50055",
}
DEFAULT_DATA = Path("paiwu-data")


class ProcessSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="PAIWU_", env_ignore_empty=True)

    listen: Address
    call_timeout_seconds: float = Field(120, gt=0)
    grace_seconds: float = Field(20, ge=0)
    memory_limit_bytes: int = Field(2**30, ge=2**27)
    otlp_endpoint: str = ""
    monitor_listen: Address | None = None
    log_level: Literal["DEBUG", "INFO", "WARNING", "ERROR"] = "INFO"
    log_format: Literal["json", "text"] = "json"
    tls_certificate_file: FilePath | None = None
    tls_key_file: FilePath | None = None
    tls_ca_file: FilePath | None = None  # Set, it makes calls to other services use TLS.
    tls_client_ca_file: FilePath | None = None  # Set, it makes callers show a certificate.

    @model_validator(mode="after")
    def _tls_is_whole(self) -> Self:
        check_certificate("TLS", self.tls_certificate_file, self.tls_key_file)
        if self.tls_client_ca_file and not self.tls_certificate_file:
            raise ValueError("PAIWU_TLS_CLIENT_CA_FILE 须与 PAIWU_TLS_CERTIFICATE_FILE 一起设置")
        return self

    @property
    def host(self) -> str:
        return self.listen.rpartition(":")[0]

    @property
    def port(self) -> int:
        return int(self.listen.rpartition(":")[2])


class ServiceSettings(ProcessSettings, TokenSettings):
    database_url: str = Field(repr=False)
    migrate: bool = True
    threads: int = Field(16, ge=1)  # calls at work
    database_connections: int | None = Field(None, ge=2)
    service_token_file: FilePath | None = None
    rate_limit: float = Field(100, ge=0)  # calls a second for each caller; 0 for no limit
    rate_burst: int = Field(1000, ge=1)
    max_calls: int = Field(1000, ge=1)  # running or waiting
    max_message_bytes: int = Field(64 * 2**20, ge=2**16, lt=2**31)

    @property
    def connections(self) -> int:
        """Few, so that two replicas of every process fit a stock PostgreSQL during a rollout."""
        return self.database_connections or max(self.threads // 4, 4)

    @model_validator(mode="after")
    def _only_loopback_without_identity(self) -> Self:
        if not (self.token_public_key_file or self.token_jwks_url or is_loopback(self.host)):
            keys = "PAIWU_TOKEN_PUBLIC_KEY_FILE 或 PAIWU_TOKEN_JWKS_URL"
            raise ValueError(f"在回环地址之外监听，必须设置 {keys}")
        return self


def check_certificate(prefix: str, certificate: Path | None, key: Path | None) -> None:
    names = f"PAIWU_{prefix}_CERTIFICATE_FILE 和 PAIWU_{prefix}_KEY_FILE"
    if bool(certificate) != bool(key):
        raise ValueError(f"{names} 须一起设置")
    if certificate and key:
        try:
            ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate, key, password="")
        except OSError as error:
            raise ValueError(f"{names} 应为互相匹配的 PEM 证书和未加密的私钥") from error


def sqlite_url(service: str, folder: Path = DEFAULT_DATA) -> str:
    return f"sqlite:///{folder / service}.db"


S = TypeVar("S", bound=ProcessSettings)


def from_environment(kind: type[S]) -> S:
    try:
        return kind()
    except ValidationError as error:
        lines = [
            "".join(f"PAIWU_{str(name).upper()}：" for name in problem["loc"])
            + problem["msg"].removeprefix("Value error, ")
            for problem in error.errors()
        ]
        sys.exit("\n".join(["设置有误：", *lines]))
