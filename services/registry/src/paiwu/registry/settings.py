from pydantic import Field

from paiwu.common.settings import DEFAULT_ADDRESSES, Address, ServiceSettings, sqlite_url


class Settings(ServiceSettings):
    listen: Address = DEFAULT_ADDRESSES["registry"]
    database_url: str = Field(sqlite_url("registry"), repr=False)
    limits_address: Address = DEFAULT_ADDRESSES["limits"]
