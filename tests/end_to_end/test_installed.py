"""Installed outside the checkout. The dependencies are borrowed, so nothing is downloaded."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from pathlib import Path

import pytest

from tests.conftest import required_program
from tests.end_to_end.plants import ROOT, copy_of, differences

OFFLINE = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]
# Without a hook's GIT_DIR, or a PYTHONPATH that leads back to the checkout.
CLEAN = {name: v for name, v in os.environ.items() if not name.startswith(("GIT_", "PYTHONPATH"))}


def run(*command, **options):
    result = subprocess.run(command, env=CLEAN, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stderr
    return result.stdout


def wheel(folder):
    run(sys.executable, "-m", "pip", "wheel", *OFFLINE, "--wheel-dir", folder, ROOT)
    [built] = folder.glob("*.whl")
    return built


def git_url(folder):
    """A repository of the sources as they are now, committed or not."""
    git = required_program("git")
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    for root in project["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]:
        shutil.copytree(ROOT / root, folder / root)
    for name in ("pyproject.toml", "README.md", ".gitignore", ".gitattributes"):
        shutil.copy(ROOT / name, folder)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "Test"]):
        run(git, *arguments, cwd=folder)
    return f"git+{folder.as_uri()}"


def empty_environment(folder):
    venv.create(folder)
    paths = sysconfig.get_paths("venv", vars={"base": folder, "platbase": folder})
    # A folder that a .pth file names has its own .pth files ignored, the editable install's too.
    Path(paths["purelib"], "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return Path(paths["scripts"])


@pytest.mark.parametrize(("source", "formats"), [(wheel, "html,pdf"), (git_url, "html")])
def test_assess_works_when_installed(source, formats, tmp_path):
    scripts = empty_environment(tmp_path / "environment")
    python, package = scripts / "python", source(tmp_path / "source")
    run(python, "-m", "pip", "install", *OFFLINE, "--ignore-installed", "--no-compile", package)
    found = run(python, "-c", "import paiwu; print(*paiwu.__path__, sep='\\n')", cwd=tmp_path)
    assert all(Path(place).is_relative_to(tmp_path) for place in found.splitlines())

    copy_of("incinerator", tmp_path / "plant")
    options = ["--period", "2025", "--out", "out", "--format", formats]
    run(scripts / "paiwu", "assess", "plant", *options, cwd=tmp_path)
    assert differences("incinerator", tmp_path / "out") == []
    reports = {path.suffix[1:] for path in (tmp_path / "out").glob("report.*")}
    assert reports == set(formats.split(","))
