PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint mutate docs reference

demo: $(VENV)/.run
	$(BIN)/showcomply check cases/radax-joint

test: $(VENV)/.test
	$(BIN)/pytest -n auto

lint: $(VENV)/.test $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

mutate: $(VENV)/.test
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m tests.mutation

reference: $(VENV)/.run
	$(BIN)/showcomply schema --pages docs/reference

docs: $(VENV)/.docs reference
	$(BIN)/sphinx-build --quiet --fail-on-warning --nitpicky --jobs auto docs site
	@echo "Open site/index.html"

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.test $(VENV)/.lint $(VENV)/.docs: $(VENV)/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
