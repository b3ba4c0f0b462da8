PYTHON ?= python3
VENV ?= .venv
LOWEST := $(VENV)/lowest

.PHONY: demo test test-lowest lint corpus bench

demo: $(VENV)/.product
	$(VENV)/bin/ontologic check examples/clinic.obo --fail-on none

test: $(VENV)/.tools
	$(VENV)/bin/pytest --numprocesses auto

# The lowest declared version of each dependency, on tests that between them use all of them.
test-lowest: $(VENV)/.tools
	rm -rf $(LOWEST)
	$(VENV)/bin/python -m venv --without-pip $(LOWEST)
	$(VENV)/bin/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct \
		--editable '.[postgres,cluster,pandas]' 'pytest>=8'
	$(LOWEST)/bin/ontologic check --help >/dev/null
	$(LOWEST)/bin/pytest --quiet --disable-warnings -m 'not corpus' \
		-k 'not test_golden_case or arithmetic or aggregates or functions' \
		tests/golden \
		tests/adapters/database \
		tests/adapters/readers/owl/test_rdf.py \
		tests/adapters/store/test_restoring.py \
		tests/adapters/test_cluster.py::test_both_workers_take_parts_and_errors_come_back \
		tests/cli/test_translate.py \
		tests/datalog/language \
		tests/adapters/readers/test_workbook.py \
		tests/knowledge/ecl/test_ecl.py::test_a_release_has_three_views \
		tests/services/project/test_odk.py \
		'tests/test_docs.py::test_examples_run_as_shown[docs/notebooks.md]'

lint: $(VENV)/.tools
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy
	$(VENV)/bin/lint-imports --no-cache

corpus: $(VENV)/.tools
	$(VENV)/bin/python -m bench.corpus

bench: $(VENV)/.tools
	$(VENV)/bin/pytest bench

$(VENV)/.product: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --editable .
	touch $@

$(VENV)/.tools: $(VENV)/.product
	$(VENV)/bin/pip install --quiet --editable '.[dev]'
	touch $@
