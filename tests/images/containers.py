"""Starts the built images with runc: read-only, as the image's user, with no capabilities.

They share the machine's network, so that they reach its PostgreSQL.
"""

import json
import os
import subprocess
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from images.store import buildah

PATIENCE_SECONDS = 300
_TMP = {
    "destination": "/tmp",
    "type": "tmpfs",
    "source": "tmpfs",
    "options": ["noexec", "mode=1777"],
}


class Containers(ExitStack):
    """On leaving, every container is removed and every image unmounted."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._runc = ["runc", "--root", str(folder / "runc")]
        self._mounted: dict[str, tuple[str, dict[str, Any]]] = {}

    def start(
        self,
        name: str,
        image: str,
        command: Sequence[str] = (),
        environment: Mapping[str, str] | None = None,
        volumes: Sequence[str] = (),
    ) -> "subprocess.Popen[bytes]":
        """A volume is `source:destination`, with `:ro` if it is read-only."""
        bundle = self._folder / name
        bundle.mkdir()
        subprocess.run([*self._runc, "spec", "--bundle", bundle], check=True)
        config = json.loads((bundle / "config.json").read_text())
        root, defaults = self._mount(image)
        config["root"] = {"path": root, "readonly": True}
        config["process"] |= _process(defaults, command, environment or {})
        config["mounts"] += [_TMP, *map(_bind, volumes)]
        namespaces = config["linux"]["namespaces"]
        namespaces.remove({"type": "network"})
        (bundle / "config.json").write_text(json.dumps(config))
        return self._run_bundle(name, bundle)

    def run(self, name: str, image: str, command: Sequence[str] = (), **options: Any) -> str:
        """Return the output of a container that must end well."""
        code = self.start(name, image, command, **options).wait(PATIENCE_SECONDS)
        assert code == 0, self.log(name)
        return self.log(name)

    def succeeds_in(self, name: str, command: Sequence[str]) -> bool:
        result = subprocess.run([*self._runc, "exec", _id(name), *command], capture_output=True)
        return result.returncode == 0

    def log(self, name: str) -> str:
        return (self._folder / name / "log").read_text(encoding="utf-8")

    def _run_bundle(self, name: str, bundle: Path) -> "subprocess.Popen[bytes]":
        with (bundle / "log").open("wb") as log:
            command = [*self._runc, "run", "--bundle", str(bundle), _id(name)]
            process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        self.enter_context(process)
        self.callback(subprocess.run, [*self._runc, "delete", "--force", _id(name)])
        return process

    def _mount(self, image: str) -> tuple[str, dict[str, Any]]:
        if image not in self._mounted:
            container = buildah("from", "--pull-never", image)
            self.callback(buildah, "rm", container)
            defaults = json.loads(buildah("inspect", container))["OCIv1"]["config"]
            self._mounted[image] = buildah("mount", container), defaults
        return self._mounted[image]


def _id(name: str) -> str:
    """runc names a container's control group after this, so it is unique on the machine."""
    return f"paiwu-{os.getpid()}-{name}"


def _process(
    defaults: dict[str, Any], command: Sequence[str], environment: Mapping[str, str]
) -> dict[str, Any]:
    uid, gid = map(int, defaults["User"].split(":"))
    return {
        "args": list(command or defaults["Cmd"]),
        "env": [*defaults["Env"], *(f"{name}={value}" for name, value in environment.items())],
        "cwd": defaults["WorkingDir"],
        "user": {"uid": uid, "gid": gid},
        "capabilities": {},
        "terminal": False,
    }


def _bind(volume: str) -> dict[str, Any]:
    source, destination, *mode = volume.split(":")
    options = ["bind", *mode]
    return {"destination": destination, "type": "bind", "source": source, "options": options}
