"""The exhibits by which the posteriors of an analysis's scenarios are judged."""

from collections.abc import Iterator, Mapping, Sequence

from stockdoc.config.base import BASE
from stockdoc.exhibits.analysis import Runs
from stockdoc.exhibits.chains import Panel, chain_figures
from stockdoc.exhibits.model import Exhibit
from stockdoc.exhibits.posteriors import chains_of, convergence_table, density_figure
from stockdoc.exhibits.words import Phrase, Quantity, Wording


def sampling_exhibits(
    own: Runs, quantities: Sequence[str], scales: Sequence[str], groups: Mapping[str, Wording]
) -> Iterator[Exhibit]:
    """The base shows `quantities`, and the scenarios the first of `scales` that all have."""
    base = own[BASE]
    sampled = {name: run for name, run in own.items() if run.best_fit == "posterior"}
    if sampled:
        yield convergence_table(sampled)
    if BASE in sampled and quantities:
        yield density_figure(base, quantities, groups)
        panels: list[Panel] = [
            (Quantity(name, groups.get(group, group)), chains)
            for name in quantities
            for group, chains in chains_of(base, name)
        ]
        yield from chain_figures(panels, Phrase("base_parameters"), "_base", [BASE])
    if sampled.keys() - {BASE}:
        name = next(n for n in scales if all(n in run.posterior for run in sampled.values()))
        panels = [(run.flagged_label, chains_of(run, name)[0][1]) for run in sampled.values()]
        what = Phrase("in_each_scenario", quantity=Quantity(name))
        yield from chain_figures(panels, what, "_scenarios", [*sampled])
