"""Generate protos/gen from the contracts.

--check lints them, compares them with the released ones, and fails if protos/gen is stale.
--release records them as released.
"""

import os
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

from google.protobuf.descriptor_pb2 import FileDescriptorSet
from google.rpc import error_details_pb2, status_pb2
from grpc_health.v1 import health_pb2

PROTOS = Path(__file__).parent
GENERATED = PROTOS / "gen"
RELEASED = PROTOS / "released.binpb"
CONTRACTS = sorted(path.relative_to(PROTOS).as_posix() for path in PROTOS.glob("paiwu/**/*.proto"))
TOOLS = {**os.environ, "PATH": sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]}


def protoc(*options: str) -> None:
    # googleapis-common-protos installs google/api/*.proto beside its modules.
    includes = ["-I.", f"-I{sysconfig.get_path('purelib')}"]
    command = [sys.executable, "-m", "grpc_tools.protoc", *includes, *options, *CONTRACTS]
    subprocess.run(command, cwd=PROTOS, env=TOOLS, check=True)


def generate(target: Path) -> None:
    (target / "paiwu/api").mkdir(parents=True)
    protoc(
        f"--python_out={target}",
        f"--grpc_python_out={target}",
        f"--mypy_out=quiet:{target}",
        f"--mypy_grpc_out=quiet:{target}",
        # Generated modules drop comments; the gateway reads them from here.
        f"--descriptor_set_out={target}/paiwu/api/descriptors.binpb",
        "--include_source_info",
        # grpcurl and other languages' loaders need a set that is whole.
        "--include_imports",
    )
    finish_descriptors(target / "paiwu/api/descriptors.binpb")
    for stubs in target.rglob("*_pb2_grpc.py*"):
        if "_service_" not in stubs.name:
            stubs.unlink()
    for folder in [target / "paiwu/api", *(target / "paiwu/api").glob("**/")]:
        (folder / "__init__.py").touch()
    (target / "paiwu/api/py.typed").touch()


def finish_descriptors(path: Path) -> None:
    """Add what a client meets but no contract imports, and keep only our own comments."""
    descriptors = FileDescriptorSet.FromString(path.read_bytes())
    for module in (error_details_pb2, status_pb2, health_pb2):
        for needed in (*module.DESCRIPTOR.dependencies, module.DESCRIPTOR):
            if all(file.name != needed.name for file in descriptors.file):
                needed.CopyToProto(descriptors.file.add())
    for file in descriptors.file:
        if file.name not in CONTRACTS:
            file.ClearField("source_code_info")
    path.write_bytes(descriptors.SerializeToString(deterministic=True))


def contents(folder: Path) -> dict[Path, bytes]:
    files = (p for p in folder.rglob("*") if p.is_file() and "__pycache__" not in p.parts)
    return {path.relative_to(folder): path.read_bytes() for path in files}


def check(scratch: Path) -> None:
    # buf cannot fetch Google's imports offline, so it is given a descriptor set.
    image = scratch / "image.binpb"
    protoc(f"--descriptor_set_out={image}", "--include_imports", "--include_source_info")
    for action in (["lint"], ["breaking", "--against", str(RELEASED)]):
        command = ["buf", *action, str(image), "--config", str(PROTOS / "buf.yaml")]
        if subprocess.run(command, env=TOOLS).returncode:
            sys.exit(f"buf {action[0]} failed")
    generate(scratch / "gen")
    if contents(scratch / "gen") != contents(GENERATED):
        sys.exit("protos/gen is stale: run `make protos`")


def release(_: Path) -> None:
    protoc(f"--descriptor_set_out={RELEASED}", "--include_imports")


def update(scratch: Path) -> None:
    """Touch only the files that change, so that a failed run leaves protos/gen whole."""
    generate(scratch)
    fresh, present = contents(scratch), contents(GENERATED)
    for path in present.keys() - fresh.keys():
        (GENERATED / path).unlink()
    for path, content in fresh.items():
        if present.get(path) != content:
            (GENERATED / path).parent.mkdir(parents=True, exist_ok=True)
            (GENERATED / path).write_bytes(content)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        {"": update, "--check": check, "--release": release}["".join(sys.argv[1:])](Path(folder))
