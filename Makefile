PYTHON ?= python3
BIN := .venv/bin
PINNED := --quiet --constraint constraints.txt
PYTEST := $(BIN)/pytest --numprocesses=auto --dist=worksteal

.PHONY: run test quick lint fuzz bench docs chromium

run: .venv/site
	$(BIN)/screwcalc serve $(ARGS)

test: chromium
	$(PYTEST) $(ARGS)

quick: .venv/dev
	$(PYTEST) --ignore=tests/browser $(ARGS)

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/biome ci --error-on-warnings
	$(BIN)/hadolint Dockerfile

fuzz: .venv/dev
	HYPOTHESIS_PROFILE=fuzz $(PYTEST) -m hypothesis $(ARGS)

bench: chromium
	$(BIN)/python -m tests.benchmarks $(ARGS)

docs: .venv/dev
	$(BIN)/python docs/generate.py

chromium: .venv/dev
	$(BIN)/python -m tests.support.chromium

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/site: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install $(PINNED) --editable .
	touch $@

.venv/dev: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install $(PINNED) --editable '.[dev]'
	touch $@ .venv/site
