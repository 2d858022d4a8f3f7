PYTHON ?= python3
CORES ?= 8
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := .venv/.ready

.PHONY: report test lint reproduce benchmark calibrate reference setup

report: $(READY)
	$(BIN)/python -m snakemake --cores $(CORES)

test: $(READY)
	$(BIN)/python -m pytest -n 2 --dist loadfile

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/snakefmt --check Snakefile workflow

# Rebuild every assessment at full length and compare it with its published values.
reproduce: $(READY)
	$(BIN)/python -m snakemake --cores $(CORES) $(basename $(notdir $(wildcard config/assessments/*.yaml)))
	$(BIN)/python -m pytest -m reproduce

# PARTS may name some of: fits builds others scaling.
benchmark: $(READY)
	$(BIN)/python benchmarks/main.py $(PARTS)

# Simulation-based calibration of the samplers, with rank plots in results/calibration/.
calibrate: $(READY)
	$(BIN)/python -m pytest -n 2 -m calibration

# Write docs/settings.md and config/assessment.schema.json from the settings classes.
reference: $(READY)
	$(BIN)/python -m stockdoc.config.reference

setup: $(READY)

$(READY): requirements.txt pyproject.toml
	$(PYTHON) -c "import sys; sys.exit(0 if sys.version_info >= (3, 11) else 'stockdoc needs Python 3.11 or later: run make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --compile --requirement requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q scripts/stockdoc
	$(BIN)/python -c "open('$@', 'w').close()"
