"""The receiver's settings."""

from typing import Self

from pydantic import Field, FilePath, model_validator

from paiwu.common.hosts import is_loopback
from paiwu.common.settings import DEFAULT_ADDRESSES, Address, ProcessSettings

DEFAULT_PORT = 9212


class Settings(ProcessSettings):
    listen: Address = f"127.0.0.1:{DEFAULT_PORT}"
    accounting_address: Address = DEFAULT_ADDRESSES["accounting"]
    service_token_file: FilePath | None = None
    call_timeout_seconds: float = Field(30, gt=0)
    max_connections: int = Field(10_000, ge=1)
    max_bytes_per_second: int = Field(1_000_000, ge=1)
    first_frame_seconds: float = Field(600, gt=0)
    # Some loggers send nothing but their hourly data.
    idle_seconds: float = Field(7500, gt=0)

    @model_validator(mode="after")
    def _only_loopback_without_identity(self) -> Self:
        if not self.service_token_file and not is_loopback(self.host):
            raise ValueError("在回环地址之外监听，必须设置 PAIWU_SERVICE_TOKEN_FILE")
        return self
