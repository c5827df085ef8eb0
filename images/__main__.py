"""Builds every image with buildah, with no registry and no Docker engine, and prints the sizes."""

import argparse
import json
import os
import shutil
import signal
import ssl
import sys
import tomllib
from pathlib import Path

from images import base
from images.store import buildah

ROOT = Path(__file__).parent.parent
_PROGRAMS = ("buildah", "debootstrap", "runc", "unshare")


def main() -> None:
    arguments = _arguments()
    if os.geteuid() != 0 or not all(map(shutil.which, _PROGRAMS)):
        sys.exit(f"This needs root, and these programs: {', '.join(_PROGRAMS)}")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        if not base.exists():
            print("Making the base with debootstrap", flush=True)
            base.make(arguments.debian_mirror)
        print(f"{'Image':<18}{'MB':>6}{'over the base':>16}")
        base_size = _megabytes(base.NAME)
        for name, target in _targets().items():
            _build(name, target, arguments.pypi_index)
            size = _megabytes(name)
            print(f"{name:<18}{size:>6.0f}{size - base_size:>16.0f}", flush=True)
    finally:
        buildah("rm", "--all")
        buildah("rmi", "--prune")


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m images", description=__doc__)
    parser.add_argument("--debian-mirror", default="http://deb.debian.org/debian")
    parser.add_argument("--pypi-index", default="https://pypi.org/simple")
    return parser.parse_args()


def _targets() -> dict[str, str | None]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    processes = project["tool"]["paiwu"]["images"]
    return {f"paiwu-{process}": process for process in processes} | {"paiwu": None}


def _build(name: str, target: str | None, pypi_index: str) -> None:
    options = ["--pull-never", "--isolation", "chroot", "--layers", "--tag", name]
    options += ["--build-arg", f"PYPI_INDEX={pypi_index}"]
    if target:
        options += ["--target", target]
    if authorities := ssl.get_default_verify_paths().cafile:
        # While building, trust what this machine trusts: it may reach PyPI through a proxy.
        options += ["--volume", f"{authorities}:/etc/ssl/certs/ca-certificates.crt:ro"]
    buildah("bud", *options, ROOT)


def _megabytes(image: str) -> float:
    """The size of its layers, uncompressed."""
    manifest = json.loads(buildah("inspect", "--type", "image", image))["Manifest"]
    return sum(int(layer["size"]) for layer in json.loads(manifest)["layers"]) / 1e6


if __name__ == "__main__":
    main()
