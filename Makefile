PYTHON ?= python3
BIN := .venv/bin
DOCS_PAGE := $(or $(DBT_TARGET_PATH),target)/static_index.html
TEST_BUILDS := target/test
TEST_DBT := UKDEMOG_WAREHOUSE=$(TEST_BUILDS)/demo.duckdb DBT_TARGET_PATH=$(TEST_BUILDS)/demo_target

.PHONY: build setup test lint dbt-tests docs bench

build: setup
	$(BIN)/dbt build

setup: .venv/installed

.venv/installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("ukdemog needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --requirement requirements.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --no-build-isolation --editable .
	touch $@

lint: setup
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	mkdir -p $(TEST_BUILDS)
	UKDEMOG_WAREHOUSE=$(TEST_BUILDS)/lint.duckdb DBT_TARGET_PATH=$(TEST_BUILDS)/lint_target \
		$(BIN)/sqlfluff lint models tests/singular

# Tests build their own warehouses, and never touch yours.
test: setup
	rm -rf $(TEST_BUILDS)
	$(MAKE) --jobs 2 lint dbt-tests
	UKDEMOG_TEST_BUILDS=$(TEST_BUILDS) $(BIN)/pytest --numprocesses 2

dbt-tests: setup
	mkdir -p $(TEST_BUILDS)
	$(TEST_DBT) $(BIN)/dbt build

# Column types come from the warehouse, so the demo is built if there is none.
docs: setup
	test -e "$${UKDEMOG_WAREHOUSE:-ukdemog.duckdb}" || $(BIN)/dbt build
	$(BIN)/dbt docs generate --static
	$(BIN)/python -m ukdemog.docs_site $(DOCS_PAGE)
	@echo "Open $(DOCS_PAGE)"

bench: setup
	$(BIN)/python benchmarks/run.py $(CASES)
