# `--target limits` and so on give one process's image. With no target, one image holds them all.
FROM python:3.11-slim-bookworm AS source
ARG PYPI_INDEX=https://pypi.org/simple
ENV PATH=/tools/bin:$PATH UV_DEFAULT_INDEX=$PYPI_INDEX UV_CACHE_DIR=/cache UV_LINK_MODE=copy \
    SSL_CERT_FILE=/etc/ssl/certs/ca-certificates.crt
WORKDIR /source
COPY constraints.txt .
RUN python3 -m venv /tools \
 && pip install --quiet --no-cache-dir --index-url "$PYPI_INDEX" -c constraints.txt uv
COPY . .
RUN uv build --quiet --no-cache --wheel --build-constraints constraints.txt

FROM python:3.11-slim-bookworm AS font
RUN apt-get update -qq && apt-get install -y -qq --no-install-recommends fonts-noto-cjk

FROM python:3.11-slim-bookworm AS runtime
RUN install -d -o 10001 -g 10001 /keys /identity
ENV PATH=/opt/paiwu/bin:$PATH HOME=/tmp PYTHONDONTWRITEBYTECODE=1
USER 10001:10001
WORKDIR /tmp

FROM source AS build-limits
RUN --mount=type=cache,target=/cache python3 images/install.py limits
FROM runtime AS limits
COPY --from=build-limits /opt/paiwu /opt/paiwu
CMD ["paiwu-limits"]

FROM source AS build-registry
RUN --mount=type=cache,target=/cache python3 images/install.py registry
FROM runtime AS registry
COPY --from=build-registry /opt/paiwu /opt/paiwu
CMD ["paiwu-registry"]

FROM source AS build-accounting
RUN --mount=type=cache,target=/cache python3 images/install.py accounting
FROM runtime AS accounting
COPY --from=build-accounting /opt/paiwu /opt/paiwu
CMD ["paiwu-accounting"]

FROM source AS build-compliance
RUN --mount=type=cache,target=/cache python3 images/install.py compliance
FROM runtime AS compliance
COPY --from=build-compliance /opt/paiwu /opt/paiwu
CMD ["paiwu-compliance"]

FROM source AS build-reporting
RUN --mount=type=cache,target=/cache python3 images/install.py reporting
FROM runtime AS reporting
# The package's serif faces, over half of it, are not used.
COPY --from=font /usr/share/fonts/opentype/noto/NotoSansCJK-*.ttc /usr/share/fonts/opentype/noto/
COPY --from=font /usr/share/doc/fonts-noto-cjk/copyright /usr/share/doc/fonts-noto-cjk/
COPY --from=build-reporting /opt/paiwu /opt/paiwu
CMD ["paiwu-reporting"]

FROM source AS build-gateway
RUN --mount=type=cache,target=/cache python3 images/install.py gateway
FROM runtime AS gateway
COPY --from=build-gateway /opt/paiwu /opt/paiwu
CMD ["paiwu-gateway"]

FROM source AS build-receiver
RUN --mount=type=cache,target=/cache python3 images/install.py receiver
FROM runtime AS receiver
COPY --from=build-receiver /opt/paiwu /opt/paiwu
CMD ["paiwu-receiver"]

FROM source AS build-paiwu
RUN --mount=type=cache,target=/cache python3 images/install.py
FROM runtime AS paiwu
COPY --from=build-paiwu /opt/paiwu /opt/paiwu
CMD ["paiwu", "--help"]
