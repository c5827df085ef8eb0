from pydantic import Field

from paiwu.common.settings import DEFAULT_ADDRESSES, Address, ServiceSettings, sqlite_url


class Settings(ServiceSettings):
    listen: Address = DEFAULT_ADDRESSES["accounting"]
    database_url: str = Field(sqlite_url("accounting"), repr=False)
    memory_limit_bytes: int = Field(2**31, ge=2**27)
    registry_address: Address = DEFAULT_ADDRESSES["registry"]
    limits_address: Address = DEFAULT_ADDRESSES["limits"]
    fold_seconds: float = Field(3600, gt=0)  # the longest that unread live frames wait
