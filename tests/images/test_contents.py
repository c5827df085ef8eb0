"""Each process's image holds what that process can import, and nothing else."""

from importlib import metadata

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.conftest import ROOT
from tests.images.import_graph import IMAGES, PROJECT, distributions, reached_by, sources

DECLARED = {
    canonicalize_name(requirement.name): requirement
    for requirement in map(Requirement, PROJECT["project"]["dependencies"])
}
# A library imports these if they are there, and does not require them.
OPTIONAL_IMPORTS = {"starlette": {"python-multipart"}, "uvicorn": {"httptools", "uvloop"}}
FROM_DEBIAN = {"manimgx-fonts-cjk"}


def modules_of(image):
    return {module for command in IMAGES[image]["commands"] for module in reached_by(command)}


def needed_by(image):
    imported = {distributions()[module] for module in modules_of(image) - sources().keys()}
    optional = {name for library in imported for name in OPTIONAL_IMPORTS.get(library, ())}
    return (imported | optional) - FROM_DEBIAN


def group(name):
    requirements = []
    for entry in PROJECT["dependency-groups"][name]:
        is_group = isinstance(entry, dict)
        requirements += group(entry["include-group"]) if is_group else [Requirement(entry)]
    return requirements


def installed_with(requirements):
    """The names of these distributions, and of all that they require in turn."""
    seen, waiting = set(), list(requirements)
    while waiting:
        requirement = waiting.pop()
        if requirement not in seen:
            seen.add(requirement)
            extras = [{"extra": extra} for extra in ("", *requirement.extras)]
            for required in map(Requirement, metadata.requires(requirement.name) or ()):
                if not required.marker or any(map(required.marker.evaluate, extras)):
                    waiting.append(required)
    return {canonicalize_name(requirement.name) for requirement in seen}


@pytest.mark.parametrize("image", IMAGES)
def test_a_group_lists_exactly_the_dependencies_that_its_process_needs(image):
    listed = {canonicalize_name(one.name): one.extras for one in group(image)}
    assert listed == {name: DECLARED[name].extras for name in needed_by(image) & DECLARED.keys()}


@pytest.mark.parametrize("image", IMAGES)
def test_whatever_else_a_process_imports_comes_with_its_group(image):
    assert needed_by(image) - installed_with(group(image)) == set()


@pytest.mark.parametrize("image", IMAGES)
def test_an_image_keeps_exactly_the_packages_that_its_process_imports(image):
    packages = {module.split(".")[1] for module in modules_of(image) & sources().keys()}
    assert set(IMAGES[image]["packages"]) == packages


def test_imports_that_wait_until_they_are_needed_are_followed():
    assert "typst" in needed_by("reporting")  # by a computed name
    assert "xlrd" in needed_by("accounting")  # in a function, in a child process
    assert "opentelemetry-instrumentation-grpc" in needed_by("receiver")  # by import_module
    assert "procrastinate.schema" in modules_of("compliance")  # in a migration


def test_everything_in_an_image_has_a_pinned_version():
    lines = (ROOT / "constraints.txt").read_text().splitlines()
    pinned = {canonicalize_name(Requirement(line).name) for line in lines}
    assert installed_with(DECLARED.values()) - pinned == set()


def test_each_server_has_an_image_and_compose_runs_it_from_there():
    image_of = {command: image for image in IMAGES for command in IMAGES[image]["commands"]}
    assert image_of.keys() == PROJECT["project"]["scripts"].keys() - {"paiwu"}
    services = yaml.safe_load((ROOT / "compose.yaml").read_text())["services"]
    for command, image in image_of.items():
        assert services[command.removeprefix("paiwu-")]["image"] == f"paiwu-{image}:development"
        assert services[image]["build"]["target"] == image
        assert f"FROM runtime AS {image}\n" in (ROOT / "Dockerfile").read_text()
