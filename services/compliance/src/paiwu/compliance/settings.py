from pydantic import Field, field_validator

from paiwu.common.settings import DEFAULT_ADDRESSES, Address, ServiceSettings, sqlite_url


class Settings(ServiceSettings):
    listen: Address = DEFAULT_ADDRESSES["compliance"]
    database_url: str = Field(sqlite_url("compliance"), repr=False)
    limits_address: Address = DEFAULT_ADDRESSES["limits"]
    registry_address: Address = DEFAULT_ADDRESSES["registry"]
    accounting_address: Address = DEFAULT_ADDRESSES["accounting"]


class WorkerSettings(Settings):
    listen: Address = "127.0.0.1:0"  # It answers health checks only.
    database_url: str = Field(repr=False)
    jobs: int = Field(2, ge=1)  # at once; while one waits for accounting, another is judged
    stalled_seconds: float = Field(30, gt=0)  # of silence, before a worker's jobs go to others

    @field_validator("database_url")
    @classmethod
    def _is_postgresql(cls, url: str) -> str:
        if not url.startswith("postgres"):
            raise ValueError("应为 postgresql://…；使用 SQLite 时，批量判定由合规服务自己执行")
        return url
