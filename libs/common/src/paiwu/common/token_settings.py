"""The settings by which a service checks tokens."""

from typing import Self
from urllib.parse import urlsplit

from pydantic import BaseModel, Field, FilePath, field_validator, model_validator

from paiwu.common.hosts import is_loopback

_DAY_SECONDS = 24 * 3600


class TokenSettings(BaseModel):
    token_public_key_file: FilePath | None = None
    token_jwks_url: str = ""
    token_jwks_refresh_seconds: float = Field(300, gt=0, le=_DAY_SECONDS)
    token_jwks_keep_seconds: float = Field(_DAY_SECONDS / 4, gt=0)
    token_issuer: str = ""
    token_audience: str = Field("paiwu", min_length=1)
    token_leeway_seconds: float = Field(60, ge=0, le=3600)
    token_subject_claim: str = Field("sub", min_length=1)
    token_role_claim: str = Field("role", min_length=1)
    token_enterprise_claim: str = Field("enterprise", min_length=1)
    token_region_claim: str = Field("region", min_length=1)
    token_role_prefix: str = ""

    @field_validator("token_jwks_url")
    @classmethod
    def _keys_come_by_a_safe_way(cls, text: str) -> str:
        url = urlsplit(text)
        local = url.scheme == "http" and is_loopback(url.hostname or "")
        if text and url.scheme != "https" and not local:
            raise ValueError("应为 https:// 开头的地址")
        return text

    @model_validator(mode="after")
    def _keys_last_until_the_next_fetch(self) -> Self:
        if self.token_jwks_keep_seconds <= self.token_jwks_refresh_seconds:
            raise ValueError(
                "PAIWU_TOKEN_JWKS_KEEP_SECONDS 应大于 PAIWU_TOKEN_JWKS_REFRESH_SECONDS"
            )
        return self
