"""The alert rules: that Prometheus reads them, when they fire, and that their metrics exist."""

import json
import re
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import grpc
import jwt
import pytest
import yaml
from cryptography.hazmat.primitives.asymmetric import ed25519
from prometheus_client.parser import text_string_to_metric_families

from paiwu.gateway import receiver
from tests.conftest import ROOT, required_program
from tests.deployment.kubelet import K8S, Kubelet
from tests.hj212.frames import PASSWORD, upload
from tests.hj212.loggers import eventually, exchange
from tests.support.permits import issue_permit
from tests.support.plants import example

FILE = K8S / "monitoring/alerts.yaml"
GROUPS = yaml.safe_load(FILE.read_text())["groups"]
RULES = {rule["alert"]: rule for group in GROUPS for rule in group["rules"]}
CASES = yaml.safe_load(Path(__file__).with_name("alert_cases.yaml").read_text(encoding="utf-8"))
each_alert = pytest.mark.parametrize("alert", RULES)


def promtool(*arguments):
    command = [required_program("promtool"), *arguments]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def test_prometheus_reads_the_rules():
    assert f"{len(RULES)} rules found" in promtool("check", "rules", "--lint-fatal", FILE)


def as_promtool_test(alert, case):
    rule = RULES[alert]

    def expected(labels):
        summary = rule["annotations"]["summary"]
        summary = re.sub(r"{{ \$labels\.(\w+) }}", lambda match: labels[match[1]], summary)
        return {"exp_labels": labels | rule["labels"], "exp_annotations": {"summary": summary}}

    alerts = [expected(labels) for labels in case.get("fires", ())]
    return {
        "name": case["name"],
        "interval": "1m",
        "input_series": [{"series": key, "values": text} for key, text in case["series"].items()],
        "alert_rule_test": [
            {"alertname": alert, "eval_time": f"{case['at']}m", "exp_alerts": alerts}
        ],
    }


@each_alert
def test_it_fires_when_it_should_and_only_then(alert, tmp_path):
    assert {"fires" in case for case in CASES[alert]} == {True, False}
    tests = [as_promtool_test(alert, case) for case in CASES[alert]]
    (tmp_path / "cases.yaml").write_text(yaml.dump({"rule_files": [str(FILE)], "tests": tests}))
    promtool("test", "rules", tmp_path / "cases.yaml")


def test_the_manual_says_what_to_do_about_each():
    manual = (ROOT / "docs/monitoring.md").read_text(encoding="utf-8")
    assert re.findall(r"^\| `(Paiwu\w+)` \|", manual, re.MULTILINE) == list(RULES)


class Issuer(BaseHTTPRequestHandler):
    def do_GET(self):
        key = ed25519.Ed25519PrivateKey.generate().public_key()
        jwk = jwt.algorithms.OKPAlgorithm.to_jwk(key, as_dict=True) | {"kid": "1", "alg": "EdDSA"}
        self.send_response(200)
        self.end_headers()
        self.wfile.write(json.dumps({"keys": [jwk]}).encode())


def samples_of(kubelet):
    texts = [kubelet.monitor(name, "/metrics").text for name in kubelet.processes]
    families = [family for text in texts for family in text_string_to_metric_families(text)]
    return [sample for family in families for sample in family.samples]


@pytest.fixture(scope="module")
def samples_with_an_issuer(tmp_path_factory, new_postgres, collector):
    """The manifests name no issuer, so one more pod is run that has one."""
    with new_postgres() as url, HTTPServer(("127.0.0.1", 0), Issuer) as issuer:
        threading.Thread(target=issuer.serve_forever, args=[0.05], daemon=True).start()
        folder = tmp_path_factory.mktemp("issuer")
        with Kubelet("production", folder, {"limits": url}, collector.address) as kubelet:
            address = f"http://127.0.0.1:{issuer.server_port}/keys"
            kubelet.settings.update(PAIWU_TOKEN_JWKS_URL=address, PAIWU_MIGRATE="true")
            kubelet.start("paiwu-limits")
            kubelet.wait_until_ready("paiwu-limits")
            samples = samples_of(kubelet)
        issuer.shutdown()
    return samples


@pytest.fixture(scope="module")
def exported(pods, samples_with_an_issuer):
    """What the production pods export, once they have had calls and a frame."""
    plant = example("slaughterhouse")
    plant.region_code = "130203"
    device = {"mn": "WATCHED", "password": PASSWORD, "outlet": "DA001"}
    permit = issue_permit(pods, plant).name
    assert pods.http.post(f"{permit}/devices", json=device).is_success
    assert pods.http.get(permit).is_success
    frame = upload("a21026-Avg=10,a21026-Flag=N", "20250101000000", mn="WATCHED")
    assert exchange(f"{pods.hosts['paiwu-receiver']}:9212", frame)
    eventually(lambda: "ACCEPTED" in pods.monitor("paiwu-receiver", "/metrics").text)
    return samples_of(pods) + samples_with_an_issuer


def matches(labels, label, operator, value):
    """A failure's code shows only after that failure, so any code will do."""
    if label == "code" or (label == "outcome" and value != "ACCEPTED"):
        return label in labels
    is_match = bool(re.fullmatch(value if "~" in operator else re.escape(value), labels[label]))
    return is_match != operator.startswith("!")


@each_alert
def test_a_running_process_exports_its_metrics_and_labels(alert, exported):
    expression, summary = RULES[alert]["expr"], RULES[alert]["annotations"]["summary"]
    grouped = {one for by in re.findall(r"by \((.*?)\)", expression) for one in by.split(", ")}
    assert set(re.findall(r"\$labels\.(\w+)", summary)) <= grouped
    selectors = re.findall(r"(paiwu_\w+)(?:{([^}]*)})?", expression)
    assert selectors
    for metric, selector in selectors:
        series = [sample.labels for sample in exported if sample.name == metric]
        assert series, f"no process exports {metric}"
        assert all(grouped - {"namespace"} <= labels.keys() for labels in series), metric
        matchers = re.findall(r'(\w+)(=~|!~|!=|=)"(.*?)"', selector)
        assert any(all(matches(labels, *one) for one in matchers) for labels in series), selector


def test_the_codes_and_outcomes_that_the_rules_name_exist():
    text = FILE.read_text()

    def named(label):
        values = re.findall(rf'{label}(?:=~|!~|=)"(.*?)"', text)
        return {word for value in values for word in value.split("|")}

    assert {"INTERNAL"} <= named("code") <= {code.name for code in grpc.StatusCode}
    source = "".join(
        file.read_text("utf-8") for file in Path(receiver.__file__).parent.glob("*.py")
    )
    dropped = set(re.findall(r'\.drop\("(\w+)"\)', source))
    # A new reason to drop a connection would be taken for a refused frame.
    assert named("outcome") == dropped | {"ACCEPTED"}
