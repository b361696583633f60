BIN := .venv/bin
IS_USABLE := -c 'import sys, ensurepip; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 14))'
PYTHON ?= $(shell for p in python3 python3.13 python3.12 python3.11 python3.14 python; do \
	$$p $(IS_USABLE) 2>/dev/null && echo $$p && break; done)
PIP := $(BIN)/pip install --quiet --disable-pip-version-check --no-deps
OLD_CLIENTS := .venv/clients/1.1.3 .venv/clients/1.4.1
TEST_BUILDS := target/test
TEST_DBT := UKDEMOG_WAREHOUSE=$(TEST_BUILDS)/demo.duckdb DBT_TARGET_PATH=$(TEST_BUILDS)/demo_target
SUPPORT := UKDEMOG_TEST_BUILDS=$(TEST_BUILDS) PYTHONPATH=tests/python $(BIN)/python -m support

.PHONY: build setup test quick lint lint-python lint-sql dbt-tests warehouses python-tests clients docs bench

build: setup
	$(BIN)/ukdemog build

setup: .venv/installed

# The pins are complete, and on Python 3.14 one of them overrides dbt, so pip resolves nothing.
.venv/installed: requirements.txt pyproject.toml
	@$(or $(PYTHON),false) $(IS_USABLE) 2>/dev/null || { echo \
		"Install Python 3.13 with its venv module: ukdemog needs 3.11 to 3.14." >&2; exit 1; }
	$(BIN)/python $(IS_USABLE) 2>/dev/null && test -x $(BIN)/pip || $(PYTHON) -m venv --clear .venv
	$(PIP) --requirement requirements.txt
	$(PIP) --ignore-requires-python --no-build-isolation --editable .
	touch $@

# Older DuckDBs, which the tests read warehouses with. They skip one that has no wheel here.
clients: $(OLD_CLIENTS)

.venv/clients/%: | setup
	-$(PIP) --only-binary :all: --target $@ duckdb==$*

lint: lint-python lint-sql

lint-python: setup
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

lint-sql: setup $(LINT_AFTER)
	mkdir -p $(TEST_BUILDS)
	UKDEMOG_WAREHOUSE=$(TEST_BUILDS)/lint.duckdb DBT_TARGET_PATH=$(TEST_BUILDS)/lint_target \
		$(SUPPORT).lint_sql lint models tests/singular

# Tests build their own warehouses, and never touch yours. The demo goes first, to lend its parse.
test: setup clients
	rm -rf $(TEST_BUILDS)
	$(MAKE) --jobs 2 LINT_AFTER=dbt-tests python-tests lint

warehouses: dbt-tests
	$(SUPPORT).warehouses real overlay planning

python-tests: warehouses
	UKDEMOG_TEST_BUILDS=$(TEST_BUILDS) $(BIN)/pytest --numprocesses 2

# The quick tests that need neither a warehouse nor the real files.
quick: setup
	$(BIN)/ruff check
	$(BIN)/pytest --numprocesses 2 $(addprefix tests/python/,readers methods) \
		-k "not shared_data and not births_steps"

dbt-tests: setup
	mkdir -p $(TEST_BUILDS)
	$(TEST_DBT) $(BIN)/dbt build

docs: setup
	$(BIN)/ukdemog docs

bench: setup
	$(BIN)/python benchmarks/run.py $(CASES)
