"""The manifests and the compose file, read without a cluster."""

import os
import re
import shutil
import subprocess
from importlib import import_module
from itertools import permutations

import pytest
import yaml

from tests.deployment.kubelet import K8S, bytes_of, of_kind, pod_of, rendered
from tests.end_to_end.processes import SCRIPTS

SERVICES = ["limits", "registry", "accounting", "compliance", "reporting"]
MODULES = {name: name for name in [*SERVICES, "gateway"]} | {
    "receiver": "gateway.receiver",
    "worker": "compliance",
}
SETTINGS = {name: import_module(f"paiwu.{m}.settings").Settings for name, m in MODULES.items()}
QUEUE_CONNECTIONS = 3  # of a worker, besides those of a service
overlays = pytest.mark.parametrize("overlay", ["development", "production"])


@overlays
def test_the_schema_accepts_every_field(overlay, tmp_path):
    (tmp_path / "all.yaml").write_text(rendered(overlay))
    command = [SCRIPTS / "kubernetes-validate", "--strict", tmp_path / "all.yaml"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout
    assert result.stdout.count("INFO") == rendered(overlay).count("\nkind: ")


@overlays
def test_each_process_has_its_own_account_scaling_and_budget(overlay):
    names = {f"paiwu-{name}" for name in MODULES}
    for kind in ("Deployment", "ServiceAccount", "HorizontalPodAutoscaler", "PodDisruptionBudget"):
        assert of_kind(overlay, kind).keys() == names
    for name, workload in of_kind(overlay, "Deployment").items():
        pod = pod_of(workload)
        assert pod["serviceAccountName"] == pod["containers"][0]["command"][0] == name
        assert pod["securityContext"]["runAsNonRoot"]
        for container in containers_of(workload):
            assert container["securityContext"]["readOnlyRootFilesystem"]
    assert not of_kind(overlay, "Secret")


def containers_of(workload):
    return pod_of(workload).get("initContainers", []) + pod_of(workload)["containers"]


def images_of(overlay):
    return {
        name.removeprefix("paiwu-"): {container["image"] for container in containers_of(workload)}
        for name, workload in of_kind(overlay, "Deployment").items()
    }


def test_production_gives_each_process_its_own_image_from_one_registry_and_tag(tmp_path):
    overlay = shutil.copytree(K8S, tmp_path / "k8s") / "overlays/production"
    site = yaml.safe_load((overlay / "site.yaml").read_text())
    site["data"] |= {"registry": "our-images.example:5000/eco/paiwu", "tag": "1.10"}
    (overlay / "site.yaml").write_text(yaml.safe_dump(site))
    assert images_of(overlay) == {
        name: {f"our-images.example:5000/eco/paiwu/paiwu-{image}:1.10"}
        for name in MODULES
        for image in [name.replace("worker", "compliance")]
    }
    assert "paiwu-site" not in of_kind(overlay, "ConfigMap")


def test_an_overlay_that_names_the_one_image_sets_it_everywhere(tmp_path):
    image = {"name": "paiwu", "newName": "images.example/paiwu", "newTag": "2"}
    overlay = {"resources": [os.path.relpath(K8S / "base", tmp_path)], "images": [image]}
    (tmp_path / "kustomization.yaml").write_text(yaml.safe_dump(overlay))
    assert images_of(tmp_path) == {name: {"images.example/paiwu:2"} for name in MODULES}
    assert not of_kind(tmp_path, "Ingress")


@overlays
def test_each_process_is_told_its_memory_limit_and_has_room_for_waiting_requests(overlay):
    told = {
        "name": "PAIWU_MEMORY_LIMIT_BYTES",
        "valueFrom": {"resourceFieldRef": {"resource": "limits.memory"}},
    }
    for name, workload in of_kind(overlay, "Deployment").items():
        (container,) = pod_of(workload)["containers"]
        assert told in container["env"]
        default = SETTINGS[name.removeprefix("paiwu-")].model_fields["memory_limit_bytes"].default
        assert bytes_of(container["resources"]["limits"]["memory"]) == default
        (mount,) = (mount for mount in container["volumeMounts"] if mount["mountPath"] == "/tmp")
        (volume,) = (one for one in pod_of(workload)["volumes"] if one["name"] == mount["name"])
        assert "medium" not in volume["emptyDir"]
        assert bytes_of(volume["emptyDir"]["sizeLimit"]) > 3 * 2**30


@overlays
def test_the_least_replicas_fit_a_stock_postgresql_during_a_rollout(overlay):
    scalers, needed = of_kind(overlay, "HorizontalPodAutoscaler"), 0
    for name in [*SERVICES, "worker"]:
        replicas = scalers[f"paiwu-{name}"]["spec"]["minReplicas"]
        strategy = of_kind(overlay, "Deployment")[f"paiwu-{name}"]["spec"]["strategy"]
        each = SETTINGS[name](database_url="postgresql://").connections
        if name == "worker":
            each += QUEUE_CONNECTIONS
        migrations = replicas
        needed += (replicas + strategy["rollingUpdate"]["maxSurge"]) * each + migrations
    assert needed <= 100 - 3  # the rest are kept for superusers
    # The sum above is for the defaults.
    assert not re.search("PAIWU_THREADS|PAIWU_DATABASE_CONNECTIONS", rendered(overlay))


def selects(selector, labels):
    expressions = selector.get("matchExpressions", ())
    return selector.get("matchLabels", {}).items() <= labels.items() and all(
        labels.get(expression["key"]) in expression["values"] for expression in expressions
    )


def allows(policies, direction, own, other):
    side = "to" if direction == "egress" else "from"
    return any(
        "podSelector" in peer and selects(peer["podSelector"], other)
        for policy in policies
        if selects(policy["podSelector"], own)
        for rule in policy.get(direction, ())
        for peer in rule[side]
    )


@overlays
def test_the_policies_allow_exactly_the_calls_that_the_settings_name(overlay):
    policies = {name: item["spec"] for name, item in of_kind(overlay, "NetworkPolicy").items()}
    assert policies["deny-all"] == {"podSelector": {}, "policyTypes": ["Ingress", "Egress"]}
    labels = {
        name.removeprefix("paiwu-"): item["spec"]["template"]["metadata"]["labels"]
        for name, item in of_kind(overlay, "Deployment").items()
    }
    for caller, callee in permutations(labels, 2):
        calls = f"{callee}_address" in SETTINGS[caller].model_fields
        assert allows(policies.values(), "egress", labels[caller], labels[callee]) == calls
        assert allows(policies.values(), "ingress", labels[callee], labels[caller]) == calls


def test_the_compose_file_gives_each_process_its_command_peers_and_database():
    services = yaml.safe_load((K8S.parent / "compose.yaml").read_text())["services"]
    for name, kind in SETTINGS.items():
        given = services[name]["environment"]
        assert services[name]["command"] == [f"paiwu-{name}"]
        for peer in (peer for peer in SERVICES if f"{peer}_address" in kind.model_fields):
            port = services[peer]["environment"]["PAIWU_LISTEN"].rpartition(":")[2]
            assert given[f"PAIWU_{peer.upper()}_ADDRESS"] == f"{peer}:{port}"
        if "database_url" in kind.model_fields:
            assert given["PAIWU_DATABASE_URL"].endswith(f"@postgresql/{MODULES[name]}")
