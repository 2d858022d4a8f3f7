PYTHON ?= python3
CORES ?= 8
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
LOWEST := $(subst .venv,.venv-lowest,$(BIN))
TEST_TOOLS := hatchling hypothesis jsonschema openpyxl psutil pypdf pytest pytest-xdist
TESTS ?= tests/inputs tests/config tests/exhibits tests/test_formats.py tests/inference \
	tests/methods/test_cpue_models.py tests/methods/test_surplus_production_inputs.py \
	tests/cli/test_manual.py::test_the_first_run_recovers_the_truth_and_says_where_the_documents_are
READY := .venv/.ready

.PHONY: report test test-cmdstan lowest lint reproduce benchmark calibrate reference setup

report: $(READY)
	$(BIN)/python -m snakemake --cores $(CORES)

test: $(READY)
	$(BIN)/python -m pytest -n 2 --dist loadfile

# Every Stan program against the embedded engine, and one example. CMDSTAN names the installation.
test-cmdstan: $(READY)
	$(BIN)/python -m pytest -m cmdstan

# Test the lowest version that pyproject.toml allows of each dependency. Run it with Python 3.11.
# The generated reference is left out, since its wording follows the pinned Pydantic's.
lowest:
	$(PYTHON) -m venv --clear .venv-lowest
	$(LOWEST)/python -m pip install --quiet uv
	$(LOWEST)/uv pip install --quiet --python .venv-lowest --resolution lowest-direct --editable .
	$(LOWEST)/uv pip install --quiet --python .venv-lowest $(TEST_TOOLS)
	$(LOWEST)/python -m pytest -n 2 --dist loadfile -k "not reference_is_up_to_date" $(TESTS)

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
	$(PYTHON) -c "import sys; sys.exit(0 if (3, 11) <= sys.version_info < (3, 14) else 'stockdoc needs Python 3.11, 3.12 or 3.13: run make PYTHON=python3.13')"
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --compile --requirement requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q scripts/stockdoc
	$(BIN)/python -c "open('$@', 'w').close()"
