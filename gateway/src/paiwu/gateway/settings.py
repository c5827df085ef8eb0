"""The gateway's settings."""

import re
from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field, FilePath, field_validator, model_validator
from pydantic_settings import NoDecode

from paiwu.common.settings import DEFAULT_ADDRESSES, Address, ProcessSettings, check_certificate

_ORIGIN = re.compile(r"\*|https?://([a-z0-9_.-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?")
_USUAL_PORT = re.compile(r"(http://.+):80$|(https://.+):443$")


class Settings(ProcessSettings):
    listen: Address = "127.0.0.1:8000"
    limits_address: Address = DEFAULT_ADDRESSES["limits"]
    registry_address: Address = DEFAULT_ADDRESSES["registry"]
    accounting_address: Address = DEFAULT_ADDRESSES["accounting"]
    compliance_address: Address = DEFAULT_ADDRESSES["compliance"]
    reporting_address: Address = DEFAULT_ADDRESSES["reporting"]
    stream_timeout_seconds: float = Field(900, gt=0)
    max_body_bytes: int = Field(32 * 2**20, gt=0)
    max_upload_bytes: int = Field(512 * 2**20, gt=0)
    https_certificate_file: FilePath | None = None
    https_key_file: FilePath | None = None
    cors_origins: Annotated[tuple[str, ...], NoDecode] = ()

    @field_validator("cors_origins", mode="before")
    @classmethod
    def _origins_as_browsers_write_them(cls, given: str | Sequence[str]) -> list[str]:
        texts = given.replace(",", " ").split() if isinstance(given, str) else given
        origins = [text.lower().removesuffix("/") for text in texts]
        if not all(map(_ORIGIN.fullmatch, origins)):
            raise ValueError("应为以逗号分隔的来源，如 https://permits.example.cn，不带路径")
        return [_USUAL_PORT.sub(r"\1\2", origin) for origin in origins]

    @model_validator(mode="after")
    def _https_is_whole(self) -> Self:
        check_certificate("HTTPS", self.https_certificate_file, self.https_key_file)
        return self

    @property
    def addresses(self) -> dict[str, str]:
        return {name: getattr(self, f"{name}_address") for name in DEFAULT_ADDRESSES}
