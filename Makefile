PYTHON ?= python3
BIN := .venv/bin
PINNED := --quiet --constraint constraints.txt

.PHONY: run test lint fuzz bench docs chromium

run: .venv/site
	$(BIN)/screwcalc serve $(ARGS)

test: chromium
	$(BIN)/pytest $(ARGS)

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/hadolint Dockerfile

fuzz: .venv/dev
	HYPOTHESIS_PROFILE=fuzz $(BIN)/pytest -m hypothesis $(ARGS)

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
