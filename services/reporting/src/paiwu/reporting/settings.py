from pydantic import DirectoryPath, Field

from paiwu.common.settings import DEFAULT_ADDRESSES, Address, ServiceSettings, sqlite_url


class Settings(ServiceSettings):
    listen: Address = DEFAULT_ADDRESSES["reporting"]
    database_url: str = Field(sqlite_url("reporting"), repr=False)
    memory_limit_bytes: int = Field(2**31, ge=2**27)
    limits_address: Address = DEFAULT_ADDRESSES["limits"]
    registry_address: Address = DEFAULT_ADDRESSES["registry"]
    accounting_address: Address = DEFAULT_ADDRESSES["accounting"]
    compliance_address: Address = DEFAULT_ADDRESSES["compliance"]
    font_folder: DirectoryPath | None = None  # holding Noto Sans CJK SC
    outbox_retry_seconds: float = Field(30, gt=0)
    calendar_sweep_seconds: float = Field(3600, gt=0)
