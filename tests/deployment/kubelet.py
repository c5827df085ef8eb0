"""Runs the manifests' pods as processes, with the command and environment that each is given.

Only what a cluster supplies is supplied here: secrets, a folder for each mount, and addresses.
Each pod gets a loopback address, in place of 0.0.0.0 and of its service's name.
"""

import os
import re
import secrets
import subprocess
import time
from contextlib import ExitStack
from functools import cache
from pathlib import Path

import grpc
import httpx
import yaml

from paiwu.common import channels
from paiwu.common.identity import ROLES, LocalKey
from tests.conftest import required_program
from tests.end_to_end.processes import SCRIPTS
from tests.support.certificates import Authority
from tests.support.cluster import Signed

K8S = Path(__file__).parents[2] / "k8s"
COLLECTOR = "otel-collector.monitoring:4317"


@cache
def rendered(overlay):
    """`overlay` is the name of one of ours, or the path of a user's."""
    command = [required_program("kubectl"), "kustomize", K8S / "overlays" / overlay]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def of_kind(overlay, kind):
    found = yaml.load_all(rendered(overlay), yaml.CSafeLoader)
    return {item["metadata"]["name"]: item for item in found if item["kind"] == kind}


def pod_of(workload):
    return workload["spec"]["template"]["spec"]


def bytes_of(quantity):
    return int(quantity[:-2]) * {"Mi": 2**20, "Gi": 2**30}[quantity[-2:]]


class Kubelet(ExitStack):
    def __init__(self, overlay, folder, databases, collector):
        super().__init__()
        self.key, self.folder = LocalKey(folder), folder
        self._deployments = of_kind(overlay, "Deployment")
        self._collector, self.processes = collector, {}
        network = f"127.{secrets.randbelow(200) + 1}.{secrets.randbelow(250)}"
        self.hosts = {name: f"{network}.{n + 1}" for n, name in enumerate(self._deployments)}
        self._maps = {name: item["data"] for name, item in of_kind(overlay, "ConfigMap").items()}
        (self.settings,) = (data for data in self._maps.values() if "PAIWU_MIGRATE" in data)
        self._maps["paiwu-token-keys"] = {"token-keys.pem": self.key.public_file.read_bytes()}
        self.secrets = {f"paiwu-{name}-database": {"url": url} for name, url in databases.items()}
        self.authority = Authority()
        for name, host in self.hosts.items():
            self.secrets[f"{name}-tls"] = self.authority.issue(host)
            role = name.removeprefix("paiwu-").replace("worker", "compliance")
            if role in ROLES:
                self.secrets[f"{name}-token"] = {"token": self.key.mint(role, role, 3600).encode()}
        self.url = f"http://{self.hosts['paiwu-gateway']}:8000"
        self.token = self.key.mint("test", "platform", 3600)
        signed = {"Authorization": f"Bearer {self.token}"}
        client = httpx.Client(
            base_url=f"{self.url}/v1", headers=signed, trust_env=False, timeout=120
        )
        self.http = self.enter_context(client)

    def apply(self):
        migrating = [n for n, one in self._deployments.items() if "initContainers" in pod_of(one)]
        for name, process in [(name, self.initialize(name)) for name in migrating]:
            assert process.wait(120) == 0, self.log(name)
        for name in self._deployments:
            self.start(name)
        for name in self._deployments:
            self.wait_until_ready(name)

    def initialize(self, name):
        return self._run(name, "initContainers")

    def start(self, name):
        self.processes[name] = self._run(name, "containers")

    def kill(self, name):
        self.processes[name].kill()
        self.processes[name].wait()

    def stub(self, kind, role="platform", **scope):
        """As a provincial system calls: over mutual TLS, with a token."""
        own = self.authority.issue("127.0.0.1")
        credentials = grpc.ssl_channel_credentials(own["ca.crt"], own["tls.key"], own["tls.crt"])
        host = self.hosts[f"paiwu-{kind.__module__.split('.')[2]}"]
        channel = grpc.secure_channel(f"{host}:50051", credentials, channels.CHANNEL_OPTIONS)
        token = self.key.mint(f"test-{role}", role, 3600, **scope)
        return Signed(
            kind(self.enter_context(channel)), channels.outgoing_metadata(f"Bearer {token}")
        )

    def monitor(self, name, path):
        return self.http.get(f"http://{self.hosts[name]}:9090{path}")

    def wait_until_ready(self, name):
        container = pod_of(self._deployments[name])["containers"][0]
        for _ in range(1200):
            assert self.processes[name].poll() is None, self.log(name)
            try:
                if self.monitor(name, container["readinessProbe"]["httpGet"]["path"]).is_success:
                    return
            except httpx.TransportError:
                pass
            time.sleep(0.1)
        raise AssertionError(f"{name} never became ready")

    def log(self, name):
        return (self.folder / f"{name}.log").read_text(encoding="utf-8")

    def _run(self, name, kind):
        pod, root = pod_of(self._deployments[name]), self.folder / name
        (container,) = pod[kind]
        mounts = self._mount(pod, container, root)
        environment = {
            key: self._placed(value, name, mounts) for key, value in self._variables(container)
        }
        process = subprocess.Popen(
            [*container["command"], *container.get("args", ())],
            env={"PATH": f"{SCRIPTS}{os.pathsep}{os.defpath}", **environment},
            cwd=root,
            stderr=self.enter_context((self.folder / f"{name}.log").open("ab")),
        )
        self.enter_context(process)
        self.callback(process.kill)
        return process

    def _variables(self, container):
        for source in container.get("envFrom", ()):
            yield from self._maps[source["configMapRef"]["name"]].items()
        for variable in container["env"]:
            yield variable["name"], self._value(variable, container)

    def _value(self, variable, container):
        source = variable.get("valueFrom", {})
        if secret := source.get("secretKeyRef"):
            return self.secrets[secret["name"]][secret["key"]]
        if field := source.get("resourceFieldRef"):
            bound, resource = field["resource"].split(".")
            return str(bytes_of(container["resources"][bound][resource]))
        return variable["value"]

    def _mount(self, pod, container, root):
        root.mkdir(exist_ok=True)
        volumes = {volume["name"]: volume for volume in pod.get("volumes", ())}
        mounts = {}
        for mount in container.get("volumeMounts", ()):
            folder = mounts[mount["mountPath"]] = root / mount["name"]
            folder.mkdir(exist_ok=True)
            for source in volumes[mount["name"]].get("projected", {}).get("sources", ()):
                ((kind, reference),) = source.items()
                held = self.secrets if kind == "secret" else self._maps
                if reference["name"] in held or not reference.get("optional"):
                    for file, content in held[reference["name"]].items():
                        (folder / file).write_bytes(content)
        return mounts

    def _placed(self, value, name, mounts):
        for path, folder in mounts.items():
            if value.startswith(f"{path}/"):
                return f"{folder}{value.removeprefix(path)}"
        if found := re.fullmatch(r"([\w.-]+)(:\d+)", value):
            return self.hosts[name if found[1] == "0.0.0.0" else found[1]] + found[2]
        return value.replace(COLLECTOR, self._collector)
