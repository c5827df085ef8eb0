"""buildah on a store of its own, where the stand-in base cannot be taken for the real one."""

import os
import subprocess
from pathlib import Path

_CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
STORE = _CACHE / "paiwu" / "images"


def buildah(*arguments: str | Path) -> str:
    """Return what the command printed. Its errors go to the terminal."""
    scratch = STORE / "scratch"  # also holds the Dockerfile's cache of downloads
    scratch.mkdir(parents=True, exist_ok=True)
    command = ["buildah", "--root", str(STORE / "layers"), "--runroot", str(STORE / "state")]
    result = subprocess.run(
        [*command, *arguments],
        env=os.environ | {"TMPDIR": str(scratch)},
        stdout=subprocess.PIPE,
        text=True,
    )
    if result.returncode:
        raise RuntimeError(f"buildah {arguments[0]} failed:\n{result.stdout}")
    return result.stdout.strip()
