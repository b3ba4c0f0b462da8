PYTHON ?= python3
VENV ?= .venv

.PHONY: demo test lint bench

demo: $(VENV)/.product
	$(VENV)/bin/ontologic check examples/clinic.obo --fail-on none

test: $(VENV)/.tools
	$(VENV)/bin/pytest

lint: $(VENV)/.tools
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy
	$(VENV)/bin/lint-imports --no-cache

bench: $(VENV)/.tools
	$(VENV)/bin/pytest bench

$(VENV)/.product: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --editable .
	touch $@

$(VENV)/.tools: $(VENV)/.product
	$(VENV)/bin/pip install --quiet --editable '.[dev]'
	touch $@
