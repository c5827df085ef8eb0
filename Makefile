PYTHON ?= python3
BIN := .venv/bin
INSTALL ?= $(BIN)/python -m pip install --quiet --no-compile --disable-pip-version-check -c constraints.txt

# Modules are compiled when first used, and the tests start many processes.
unexport PYTHONDONTWRITEBYTECODE

FLOORS := .venv/floors

.PHONY: demo test floors images lint bench mutate protos

demo: .venv/installed
	@for plant in examples/*/plant.yaml; do \
		folder=$$(dirname $$plant); \
		$(BIN)/paiwu assess $$folder --period 2025 --out out/$$(basename $$folder) || exit 1; \
	done
	@echo "The reports and tables are in out/"

test: .venv/installed-test
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadgroup

# The tests again, with the lowest version of each dependency that pyproject.toml admits.
floors: $(BIN)/uv
	$(BIN)/uv venv --quiet --clear --seed --python $(BIN)/python $(FLOORS)
	$(BIN)/uv pip compile --quiet --python $(FLOORS) --resolution lowest-direct pyproject.toml -o $(FLOORS)/floors.txt
	$(BIN)/uv pip install --quiet --python $(FLOORS) -c $(FLOORS)/floors.txt -e '.[test]'
	nice $(FLOORS)/bin/python -m pytest --numprocesses 2 --dist loadgroup $(OPTIONS)

# Builds every image and runs the main job through them, as root. See docs/images.md.
images: .venv/installed-test
	$(BIN)/python -m images $(OPTIONS)
	CI=true $(BIN)/python -m pytest --verbose tests/images/check_containers.py

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python protos/generate.py --check

bench: .venv/installed-bench
	$(BIN)/python -m benchmarks $(OPTIONS)

mutate: .venv/installed-test .venv/installed-mutate
	@for service in $(or $(SERVICES),limits accounting compliance); do \
		$(BIN)/python -m tests.mutation $$service $(OPTIONS) || exit 1; \
	done

protos: .venv/installed-lint
	$(BIN)/python protos/generate.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(BIN)/uv: | $(BIN)/python
	$(INSTALL) uv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e .
	@touch $@

.venv/installed-%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) -e '.[$*]'
	@touch $@
