"""What habitat-based benchmarks give to the document."""

from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.model import Report
from stockdoc.exhibits.scenarios import scenario_exhibits
from stockdoc.methods.salmon.units.benchmark_table import benchmark_table
from stockdoc.methods.salmon.units.figures import unit_labels


def report(runs: Runs) -> Report:
    groups = unit_labels(runs)
    table = benchmark_table(
        runs, groups, ("lower_benchmark", "upper_benchmark"), ("s_gen", "s_rep")
    )
    return Report([table, *scenario_exhibits(runs, (), (), groups)], groups=groups)
