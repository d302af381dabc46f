# Each target sets up .venv first, if need be. PYTHON is any Python 3.11 or later.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: site serve test lint

site: .venv/.runtime
	$(BIN)/omega-site build

serve: .venv/.runtime
	$(BIN)/omega-site serve

test: lint
	$(BIN)/pytest

lint: .venv/.development
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.runtime: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.development: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ .venv/.runtime
