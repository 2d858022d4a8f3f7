"""What an average across models gives to the document."""

from typing import Any

import pandas as pd
from matplotlib import ticker

from stockdoc.config.advice import left_at_default
from stockdoc.config.base import BASE
from stockdoc.exhibits import theme
from stockdoc.exhibits.analysis import Run, Runs, labels
from stockdoc.exhibits.canvas import Canvas, panels_height
from stockdoc.exhibits.headlines import scenario_range
from stockdoc.exhibits.model import TEXT, Advice, Column, Exhibit, Figure, Report, Table, column
from stockdoc.exhibits.scenarios import definitions_table
from stockdoc.exhibits.words import Number, Phrase, Quantity, Wording
from stockdoc.methods.data_limited.model_average.settings import OWN_ROWS

AVERAGE = Phrase("average")
STUB = column("quantity", TEXT)


def _name(run: Run, quantity: str) -> Wording:
    wanted = run.settings.quantities[quantity]
    name = wanted.label or Quantity(quantity)
    return (name, f" {wanted.year}") if wanted.year and not wanted.label else name


def _unit(run: Run, quantity: str) -> Wording:
    unit = run.settings.quantities[quantity].unit
    return Phrase(f"unit.{unit}") if unit else ""


def _heading(run: Run, quantity: str) -> Wording:
    unit = _unit(run, quantity)
    return (_name(run, quantity), " (", unit, ")") if unit else _name(run, quantity)


def _shared(run: Run, is_alone: bool) -> dict[str, Any]:
    """Each scenario has its own exhibits, whose captions carry its cautions."""
    settings = run.settings
    cautions = [Phrase("note.inverse_sd")] * (settings.rule == "inverse_sd")
    if len(settings.declared_models) == len(settings.models):
        cautions.append(Phrase("note.all_declared"))
    elif declared := [labels(settings.models)[name] for name in settings.declared_models]:
        cautions.append(Phrase("declared_models", models=declared))
    values = {
        "rule": Phrase(f"rule.{settings.rule}"),
        "scenario": "" if is_alone else (" ", Phrase("in_scenario", label=run.label)),
        "cautions": tuple(part for caution in cautions for part in (" ", caution)),
    }
    return {"suffix": f"_{run.name}", "fits": [run.name], "values": values}


def _stub(run: Run) -> dict[str, Any]:
    return {STUB.key: [_heading(run, name) for name in run.settings.quantities]}


def _average(run: Run, shared: dict[str, Any]) -> Table:
    rows, columns = _stub(run), [STUB]
    for model, label in (labels(run.settings.models) | {"": AVERAGE}).items():
        for statistic, header in (("estimate", "median" if model else "estimate"), ("se", "sd")):
            key = f"{model}_{header}".lstrip("_")
            rows[key] = [run.value(q, statistic, group=model) for q in run.settings.quantities]
            columns.append(Column(key, Phrase(f"header.{header}"), group=label))
    return Table("average", pd.DataFrame(rows), columns, **shared)


def _weights(run: Run, shared: dict[str, Any]) -> Table:
    names, rows, columns = [*run.settings.quantities], _stub(run), [STUB]
    for model, label in labels(run.settings.models).items():
        rows[f"{model}_weight"] = [run.value("weight", group=f"{name}:{model}") for name in names]
        columns.append(Column(f"{model}_weight", label, "percent", Quantity("weight")))
    for spread in (spread for spread in OWN_ROWS[1:] if len(run.rows(spread))):
        rows[spread] = [run.value(spread, group=name) for name in names]
        columns.append(column(spread, group=Phrase("header.errors") if "_se" in spread else ""))
    return Table("weights", pd.DataFrame(rows), columns, **shared)


def _members(run: Run, shared: dict[str, Any]) -> Figure:
    names, models = [*run.settings.quantities], labels(run.settings.models) | {"": AVERAGE}
    across = min(len(names), 2 if len(names) == 4 else 3)

    def draw(canvas: Canvas) -> None:
        grid = canvas.panels([_heading(run, name) for name in names], across, sharey=True)
        for axes, name in zip(grid, names, strict=True):
            for position, model in enumerate(models):
                middle, low, high = (
                    run.value(name, key, group=model) for key in ("estimate", "lower", "upper")
                )
                colour = theme.BLUE if model else theme.BLACK
                axes.hlines(position, low, high, color=colour)
                axes.plot(middle, position, "o" if model else "D", color=colour, markersize=4.5)
            canvas.level(axes, run.value(name, group=""), AVERAGE, True, color=theme.GREY, zorder=1)
            axes.margins(x=0.05)
            if not run.settings.quantities[name].signed:
                axes.set_xlim(left=0)
            axes.xaxis.set_major_locator(ticker.MaxNLocator(3))
        canvas.name_rows(grid[0], [*models.values()], 1.6)

    medians = [member.median for member in run.data.members[names[0]].values()]
    described = {"quantity": _heading(run, names[0]), "low": min(medians), "high": max(medians)}
    values = shared["values"] | described | {"average": run.value(names[0], group="")}
    height = panels_height(len(names), across, 0.6 + 0.28 * len(models), 0.4)
    return Figure("members", draw, height, **shared | {"values": values})


def _comparison(runs: Runs) -> Table:
    """A scenario may report a quantity in another unit, which then has its own row."""
    rows: dict[tuple[Any, ...], dict[str, Any]] = {}
    columns = [STUB]
    for scenario, run in runs.items():
        for statistic, header in (("estimate", "estimate"), ("se", "sd")):
            cell = f"{scenario}_{header}"
            columns.append(Column(cell, Phrase(f"header.{header}"), group=run.label, fit=scenario))
            for name, wanted in run.settings.quantities.items():
                key = (name, wanted.unit, wanted.group, wanted.year)
                row = rows.setdefault(key, {STUB.key: _heading(run, name)})
                row[cell] = run.value(name, statistic, group="")
    is_invalid = any(run.settings.rule == "inverse_sd" for run in runs.values())
    values = {"cautions": (" ", Phrase("note.inverse_sd")) * is_invalid}
    return Table("comparison", pd.DataFrame(rows.values()), columns, values=values, fits=[*runs])


def _groups(run: Run) -> dict[str, Wording]:
    models = labels(run.settings.models)
    names = {name: _name(run, name) for name in run.settings.quantities}
    pairs = {f"{q}:{m}": (names[q], ", ", models[m]) for q in names for m in models}
    return models | names | pairs


def _spread(runs: Runs) -> Wording:
    """Of the first quantity, over the scenarios that report it in the same terms."""
    base = runs[BASE]
    name, wanted = next(iter(base.settings.quantities.items()))

    def value_of(run: Run) -> float:
        own = run.settings.quantities.get(name)
        if own and (own.unit, own.group, own.year) == (wanted.unit, wanted.group, wanted.year):
            return run.value(name, group="")
        return float("nan")

    return scenario_range(runs, _heading(base, name), value_of)


def _defaults(run: Run) -> Wording:
    """A sentence if any model brings to the average a reference point that no one set."""
    models = []
    for model, label in labels(run.settings.models).items():
        fitted = run.upstream.get(f"draws.{model}") or run.upstream.get(f"estimates.{model}")
        asked = run.settings.asked_of(model).values()
        for setting in left_at_default(fitted) if fitted else ():
            parent, _, point = setting.partition(".")
            # A zone's limit enters only its own quantities, such as `lrp` and `p_above_lrp`.
            if parent != "zones" or any(name.endswith(point) for name in asked):
                models.append(label)
                break
    return Phrase("defaults.models", models=models) if models else ""


def report(runs: Runs) -> Report:
    base = runs[BASE]
    exhibits: list[Exhibit] = []
    for run in runs.values():
        shared = _shared(run, len(runs) == 1)
        exhibits += [_average(run, shared), _weights(run, shared), _members(run, shared)]
    exhibits += [definitions_table(runs), _comparison(runs)] if len(runs) > 1 else []
    every = [run.settings for run in runs.values()]
    facts = {
        "spread": _spread(runs),
        "rules": [*dict.fromkeys(settings.rule for settings in every)],
        "between": any(s.between_models and s.rule == "inverse_variance" for s in every),
        "models": [*labels(base.settings.models).values()],
        "declared": [labels(base.settings.models)[name] for name in base.settings.declared_models],
        "quantities": [
            {
                "name": name,
                "label": _name(base, name),
                "unit": _unit(base, name),
                "year": base.settings.quantities[name].year,
                "count": len(members),
                "low": Number(min(member.median for member in members.values())),
                "high": Number(max(member.median for member in members.values())),
            }
            for name, members in base.data.members.items()
        ],
    }
    groups = {
        key: label for run in reversed([*runs.values()]) for key, label in _groups(run).items()
    }
    advice: Advice = {"status": [f"average_{BASE}"]}
    return Report(exhibits, facts, groups=groups, advice=advice, defaults=_defaults(base))
