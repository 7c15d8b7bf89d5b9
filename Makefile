PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
CASE ?= cases/two-seater
QUICK := tests/standards tests/checker/evaluating tests/checker/expressions tests/checker/model

.PHONY: demo test quick fuzz lint mutate slips rewordings docs reference

demo: $(VENV)/.run
	$(BIN)/showcomply check cases/radax-joint

test: $(VENV)/.test
	$(BIN)/pytest -n auto --dist worksteal

quick: $(VENV)/.test
	$(BIN)/pytest -n auto --dist worksteal $(QUICK)

fuzz: $(VENV)/.test
	$(BIN)/pytest -n auto --dist worksteal -m hypothesis --hypothesis-profile fuzz

lint: $(VENV)/.test $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

mutate: $(VENV)/.test
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m tests.mutation

slips: $(VENV)/.test
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m tests.slips $(CASE)

rewordings: $(VENV)/.test
	$(BIN)/python -m tests.rewordings 491ee8b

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
