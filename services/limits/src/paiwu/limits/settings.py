from pydantic import Field

from paiwu.common.settings import DEFAULT_ADDRESSES, Address, ServiceSettings, sqlite_url


class Settings(ServiceSettings):
    listen: Address = DEFAULT_ADDRESSES["limits"]
    database_url: str = Field(sqlite_url("limits"), repr=False)
