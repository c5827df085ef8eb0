"""Runs compose.yaml's services in their images, with the file's commands, settings and volumes.

Only what Compose supplies is supplied here: a folder for each volume, the databases, and for each
service a loopback address, in place of 0.0.0.0 and of its name.
"""

import os
import re
import secrets
import subprocess
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

import yaml

from tests.conftest import ROOT
from tests.images.containers import PATIENCE_SECONDS, Containers

FILE = yaml.safe_load((ROOT / "compose.yaml").read_text())
SERVERS = [
    name
    for name, service in FILE["services"].items()
    if "PAIWU_LISTEN" in service.get("environment", ())
]
USER = 10001


def writable_folder(folder: Path) -> Path:
    folder.mkdir()
    os.chown(folder, USER, USER)
    return folder


class Compose:
    def __init__(self, containers: Containers, folder: Path, databases: Mapping[str, str]) -> None:
        self._containers, self._databases = containers, databases
        self._volumes = {name: writable_folder(folder / name) for name in FILE["volumes"]}
        network = f"127.{secrets.randbelow(200) + 1}.{secrets.randbelow(250)}"
        self.hosts = {name: f"{network}.{n}" for n, name in enumerate(SERVERS, 1)}
        self.processes: dict[str, subprocess.Popen[bytes]] = {}

    def start_servers(self) -> None:
        for name in SERVERS:
            self.processes[name] = self._start(name, name)
        for name in SERVERS:
            self._wait_until_healthy(name)

    def run(self, service: str, *command: str) -> str:
        """As `docker compose run` does. Return the output."""
        name = f"{service}-{secrets.token_hex(4)}"
        code = self._start(name, service, command).wait(PATIENCE_SECONDS)
        assert code == 0, self._containers.log(name)
        return self._containers.log(name)

    def _start(
        self, name: str, service: str, command: Sequence[str] = ()
    ) -> "subprocess.Popen[bytes]":
        described = FILE["services"][service]
        environment = {
            variable: self._placed(value, service)
            for variable, value in described.get("environment", {}).items()
            if variable != "PGPASSWORD"  # The tests' own database URL says how to sign in.
        }
        volumes = (volume.split(":", 1) for volume in described["volumes"])
        return self._containers.start(
            name,
            described["image"].removesuffix(":development"),
            command or [word.replace("$$", "$") for word in described["command"]],
            environment,
            [f"{self._volumes[volume]}:{destination}" for volume, destination in volumes],
        )

    def _placed(self, value: object, service: str) -> str:
        text = str(value)
        if text.startswith("postgresql://"):
            return self._databases[text.rpartition("/")[2]]
        if address := re.fullmatch(r"([\w.]+)(:\d+)", text):
            return self.hosts[service if address[1] == "0.0.0.0" else address[1]] + address[2]
        return text

    def _wait_until_healthy(self, name: str) -> None:
        _, *check = FILE["services"][name]["healthcheck"]["test"]
        check = [word.replace("127.0.0.1", self.hosts[name]) for word in check]
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not self._containers.succeeds_in(name, check):
            is_starting = self.processes[name].poll() is None and time.monotonic() < deadline
            assert is_starting, self._containers.log(name)
            time.sleep(0.5)
