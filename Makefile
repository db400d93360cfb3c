PYTHON ?= python3
BIN := .venv/bin

.PHONY: run setup test quick lint constraints platforms

run: setup
	$(BIN)/factloom

setup: .venv/installed

test: .venv/installed-dev
	$(BIN)/pytest -n 3 --dist loadfile --no-loadscope-reorder

quick: .venv/installed-dev
	$(BIN)/pytest -n 2 tests/test_docs.py tests/test_catalogues.py $(addprefix tests/core/,test_seams.py chats claims files glmp telegram text whatsapp)

# yt-dlp and what it brings stay free, because sites change monthly.
constraints: .venv/installed-dev
	$(BIN)/uv pip compile -q pyproject.toml --all-extras --upgrade --no-header \
		--no-annotate $(addprefix --no-emit-package ,yt-dlp yt-dlp-ejs curl-cffi deno) -o constraints.txt

# The pinned versions must have wheels wherever docs/running.md says that they fit.
platforms: .venv/installed-dev
	for platform in x86_64-manylinux_2_28 aarch64-manylinux_2_28 x86_64-pc-windows-msvc aarch64-apple-darwin; do \
		MACOSX_DEPLOYMENT_TARGET=14.0 $(BIN)/uv pip compile -q pyproject.toml -c constraints.txt --only-binary :all: \
			--python-version 3.11.5 --python-platform $$platform >/dev/null || exit; \
	done

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Factloom needs Python 3.11 or later: run make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install -r requirements.txt
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install -c constraints.txt -e '.[dev,cluster]'
	touch $@
