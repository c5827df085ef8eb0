"""Run by the Dockerfile: fills /opt/paiwu for the image that is named, or for every process."""

import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ENVIRONMENT = Path("/opt/paiwu")


def main(image: str | None = None) -> None:
    (wheel,) = Path("dist").glob("*.whl")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", ENVIRONMENT], check=True)
    if image is None:
        _install(wheel)
    else:
        _install("--group", image)
        _install("--no-deps", wheel)
        _remove_other_processes(image)


def _install(*arguments: str | Path) -> None:
    # Compiled now, since nothing can be written where the image runs.
    options = ["--quiet", "--compile-bytecode", "--constraints", "constraints.txt"]
    python = ENVIRONMENT / "bin" / "python"
    subprocess.run(["uv", "pip", "install", "--python", python, *options, *arguments], check=True)


def _remove_other_processes(image: str) -> None:
    project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))
    contents = project["tool"]["paiwu"]["images"][image]
    for package in ENVIRONMENT.glob("lib/python*/site-packages/paiwu/*"):
        if package.name not in contents["packages"]:
            shutil.rmtree(package)
    for command in project["project"]["scripts"].keys() - contents["commands"]:
        (ENVIRONMENT / "bin" / command).unlink()


if __name__ == "__main__":
    main(*sys.argv[1:])
