"""What a command can come to import, read from the source: imports within functions count too."""

import ast
import sys
import tomllib
from collections.abc import Iterator
from fnmatch import filter as matching
from functools import cache
from importlib import metadata
from pathlib import Path

from packaging.utils import canonicalize_name

from tests.conftest import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
IMAGES = PROJECT["tool"]["paiwu"]["images"]
# Modules that load others by a computed name, or have Alembic load them by path.
_LOADS = {
    "paiwu.common.database": "paiwu.common.alembic_env.*",
    "paiwu.gateway.routes": "paiwu.api.*_pb2",
    "paiwu.reporting.formats": "paiwu.reporting.formats.*",
}
# Shared code imports these within functions that only a process with a database calls.
_FOR_A_DATABASE = {
    ("paiwu.common.processes", "paiwu.common.serving"),
    ("paiwu.common.telemetry", "opentelemetry.instrumentation.sqlalchemy"),
}


def reached_by(command: str) -> set[str]:
    """The project's modules, and those of other distributions that they import."""
    entry = PROJECT["project"]["scripts"][command].partition(":")[0]
    migrations = matching(sources(), f"paiwu.{entry.split('.')[1]}.migrations.*")
    unused = set() if migrations else _FOR_A_DATABASE
    reached, waiting = set(), [entry, *migrations]
    while waiting:
        module = waiting.pop()
        if module not in reached:
            reached.add(module)
            waiting += [name for name in _imports(module) if (module, name) not in unused]
    return reached


@cache
def sources() -> dict[str, Path]:
    roots = [
        ROOT / root for root in PROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]["sources"]
    ]
    return {_module(path.relative_to(root)): path for root in roots for path in root.rglob("*.py")}


@cache
def distributions() -> dict[str, str]:
    """The distribution of each installed module. Several share `google` and `opentelemetry`."""
    return {
        _module(Path(file)): canonicalize_name(distribution.name)
        for distribution in metadata.distributions()
        for file in distribution.files or ()
        if file.suffix in (".py", ".so", ".pyd")
    }


def _module(path: Path) -> str:
    return ".".join([*path.parent.parts, path.name.partition(".")[0]]).removesuffix(".__init__")


@cache
def _imports(module: str) -> set[str]:
    if module not in sources():
        return set()
    tree = ast.parse(sources()[module].read_bytes())
    names = {name for node in _running_nodes(tree) for name in _names(node, module)}
    imported = {_nearest_module(n) for n in names if n.split(".")[0] not in sys.stdlib_module_names}
    parents = {name for name in sources() if module.startswith(f"{name}.")}
    return (imported | parents | set(matching(sources(), _LOADS.get(module, "")))) - {""}


def _running_nodes(node: ast.AST) -> Iterator[ast.AST]:
    yield node
    for_types = isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
    for child in node.orelse if for_types else ast.iter_child_nodes(node):
        yield from _running_nodes(child)


def _names(node: ast.AST, module: str) -> list[str]:
    match node:
        case ast.Import():
            return [alias.name for alias in node.names]
        case ast.ImportFrom():
            assert not node.level, f"{module} has a relative import"
            return [f"{node.module}.{alias.name}" for alias in node.names]
        case ast.Call(args=[name, *_]) if ast.unparse(node.func).endswith("import_module"):
            if isinstance(name, ast.Constant):
                return [name.value]
            assert module in _LOADS, f"{module} imports by a computed name: add it to _LOADS"
        case ast.Constant(value=str(text)) if (named := text.partition(":")[0]) in sources():
            return [named]  # for `python -m <module>`, or `launch("<module>:start")`
    return []


def _nearest_module(name: str) -> str:
    """`yaml.safe_load` is in `yaml`. A package of ours with no file of its own gives nothing."""
    module = name
    while module and module not in sources() and module not in distributions():
        module = module.rpartition(".")[0]
    assert module or name.startswith("paiwu."), f"nothing installed provides {name}"
    return module
