import subprocess
import sys

from typer.testing import CliRunner

from paiwu.api.common.v1.access_pb2 import ROLE_AUTHORITY
from paiwu.cli.__main__ import application
from paiwu.common.identity import Caller, LocalKey, Scope
from paiwu.common.token_settings import TokenSettings
from paiwu.common.tokens import Verifier


def token(*options):
    return CliRunner().invoke(application("token"), ["token", *map(str, options)])


def test_a_token_carries_its_role_and_scope_and_the_folders_signature(tmp_path):
    verifier = Verifier(TokenSettings(token_public_key_file=LocalKey(tmp_path).public_file))
    result = token(
        "--data", tmp_path, "--role", "authority", "--region", 130000, "--subject", "科室"
    )
    caller = verifier.caller(f"Bearer {result.stdout}")
    assert caller == Caller("科室", ROLE_AUTHORITY, Scope(region="130000"))


def test_no_token_is_made_that_a_server_would_refuse(tmp_path):
    result = token("--data", tmp_path / "absent", "--role", "operator", "--days", 0)
    assert (result.exit_code, result.stdout) == (1, "")
    assert all(option in result.stderr for option in ["--enterprise", "--days", "--data"])
    assert not (tmp_path / "absent").exists()


def test_a_commands_help_needs_none_of_the_heavy_libraries():
    command = [sys.executable, "-X", "importtime", "-m", "paiwu.cli", "assess", "--help"]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "--period" in result.stdout
    assert [
        name for name in ("grpc", "fastapi", "sqlalchemy", "numpy") if name in result.stderr
    ] == []
