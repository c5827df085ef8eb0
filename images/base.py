"""A stand-in for the Dockerfile's base image, made from Debian's packages with no registry."""

import shutil
import subprocess
from pathlib import Path

from images.store import buildah

NAME = "docker.io/library/python:3.11-slim-bookworm"
_PATH = "/usr/local/bin:/usr/local/sbin:/usr/sbin:/usr/bin:/sbin:/bin"
_DOWNLOADS = ("var/cache/apt", "var/lib/apt/lists")


def exists() -> bool:
    return NAME in buildah("images", "--format", "{{.Name}}:{{.Tag}}").splitlines()


def make(mirror: str) -> None:
    container = buildah("from", "scratch")
    root = Path(buildah("mount", container))
    options = ["--variant=minbase", "--include=python3,python3-venv,ca-certificates"]
    # In a mount namespace of its own, an interrupted debootstrap leaves no /proc mounted.
    command = ["unshare", "--mount", "debootstrap", *options, "bookworm", str(root), mirror]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    for folder in _DOWNLOADS:
        shutil.rmtree(root / folder)
        (root / folder).mkdir()
    buildah("config", "--env", f"PATH={_PATH}", container)
    buildah("commit", "--quiet", "--rm", container, NAME)
