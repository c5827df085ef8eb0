"""The settings by which a service checks tokens."""

from urllib.parse import urlsplit

from pydantic import BaseModel, Field, FilePath, field_validator

from paiwu.common.hosts import is_loopback


class TokenSettings(BaseModel):
    token_public_key_file: FilePath | None = None
    token_jwks_url: str = ""
    token_issuer: str = ""
    token_audience: str = Field("paiwu", min_length=1)

    @field_validator("token_jwks_url")
    @classmethod
    def _keys_come_by_a_safe_way(cls, text: str) -> str:
        url = urlsplit(text)
        local = url.scheme == "http" and is_loopback(url.hostname or "")
        if text and url.scheme != "https" and not local:
            raise ValueError("应为 https:// 开头的地址")
        return text
