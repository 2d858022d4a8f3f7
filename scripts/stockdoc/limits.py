"""The most that stockdoc takes on. Each is far above real use, so to pass one is a mistake.

docs/limits.md lists them, and a test keeps the two alike.
"""

MEGABYTE = 1_000_000

MOST_FILE_BYTES = 2000 * MEGABYTE  # of a table or a raw file, and of a workbook once unpacked
MOST_TEXT_BYTES = 50 * MEGABYTE  # of prose or a Stock Synthesis file
MOST_ROWS = 20_000_000
MOST_LINE_BYTES = 250_000
# A workbook may unpack to the first of these, or to the second times its own size.
ANY_UNPACKED_BYTES, MOST_EXPANSION = 50 * MEGABYTE, 100
MOST_EMPTY_CELLS = 20_000_000  # above and to the left of a sheet's last values

MOST_YAML_BYTES = 2 * MEGABYTE  # this and the next hold with every alias written out
MOST_YAML_VALUES = 200_000
MOST_YAML_DEPTH = 30

FIRST_YEAR, LAST_YEAR = 1500, 2500
MOST_YEARS = LAST_YEAR - FIRST_YEAR  # of a projection, a window or a retrospective
OLDEST_RECORDED, OLDEST_MODELLED, OLDEST_SALMON = 300, 200, 20
MOST_LENGTH_BINS = 1001
MOST_UNITS = 500
MOST_LEVELS = 1500  # of one factor in a catch-rate model

MOST_SCENARIOS = 2000  # in one assessment, with those of grids and diagnostics
MOST_REFITS = 1000  # with units left out, in one scenario

MOST_CHAINS = 64
MOST_ITERATIONS = 100_000  # of one chain's warm-up, and again of its draws
MOST_REPLICATES = 100_000  # of a bootstrap, or of benchmarks drawn from a posterior
MOST_SIMULATIONS = 10_000_000
# All of a fit's draws times the numbers in each, when memory holds them and when it does not.
MOST_NUMBERS_HELD = 2_000_000_000
MOST_NUMBERS_SIMULATED = 100_000_000_000
