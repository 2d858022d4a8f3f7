"""Effective draws of Taku's beta for each CPU second, warm-up included, here and in JAGS."""

import io
import shutil
import time
from collections.abc import Mapping
from contextlib import redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from measure import run

from stockdoc.config.load import RunId, load_named
from stockdoc.inference.convergence import diagnostics
from stockdoc.inference.engine import Array
from stockdoc.inference.posterior import Context
from stockdoc.methods.salmon.state_space_ricker.data import Data, Series
from stockdoc.methods.salmon.state_space_ricker.fit import fit
from stockdoc.pipeline.fitting import load_inputs

SEEDS = (1, 2, 3)
CHAINS, WARMUP, DRAWS = 2, 2000, 25_000  # of JAGS, for each seed
MODEL = Path(__file__).with_name("taku.jags")


@dataclass(frozen=True)
class Sampled:
    beta: Array  # by chain and draw
    cpu: float

    @property
    def rate(self) -> float:
        return float(diagnostics(self.beta[..., None])["ess_bulk"].item()) / self.cpu


def _as_r(values: Mapping[str, Any]) -> str:
    lines = []
    for name, value in values.items():
        if isinstance(value, str):
            text = f'"{value}"'
        else:
            text = f"c({', '.join(map(str, np.ravel(value, order='F')))})"
        if np.ndim(value) > 1:
            text = f"structure({text}, .Dim = c{np.shape(value)})"
        lines.append(f'"{name}" <- {text}\n')
    return "".join(lines)


def _observed(name: str, series: Series) -> dict[str, Any]:
    year, column = np.nonzero(series.observed)
    found = {
        f"ln_{name}": series.ln_values[year, column],
        f"{name}_precision": series.sd[year, column] ** -2,
        f"{name}_year": year + 1,
    }
    return found | ({f"{name}_of": column + 1} if len(series.names) > 1 else {})


def _jags_data(data: Data) -> dict[str, Any]:
    aged = np.flatnonzero(data.age_counts.sum(axis=1))
    return {
        "n_years": len(data.years),
        "n_ages": len(data.ages),
        "n_broods": len(data.broods),
        "n_initial": data.n_initial,
        "aged_year": aged + 1,
        "aged": data.age_counts[aged],
        "sample_size": data.age_counts[aged].sum(axis=1),
        **_observed("catch", data.harvest),
        **_observed("side", data.side),
        **_observed("count", data.abundance),
    }


def _jags(data: Data, seed: int) -> Sampled:
    level = float(np.nanmean(data.abundance.ln_values))
    start = {"ln_alpha": 1.5, "beta": np.exp(-level), "phi": 0.2, "tau": 4, "tau_r0": 4}
    start |= {"ln_r0": level, "inv_sqrt_d": 0.2, "ln_recruits": [level + 0.5] * len(data.broods)}
    script = [f'model in "{MODEL}"', 'data in "data.R"', f"compile, nchains({CHAINS})"]
    script += [f'parameters in "start{i}.R", chain({i + 1})' for i in range(CHAINS)]
    script += ["initialize", f"update {WARMUP}", "monitor beta", f"update {DRAWS}", "coda *"]
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / "data.R").write_text(_as_r(_jags_data(data)))
        for i in range(CHAINS):
            stream = {".RNG.name": "base::Mersenne-Twister", ".RNG.seed": CHAINS * seed + i}
            (folder / f"start{i}.R").write_text(_as_r(start | stream))
        (folder / "script").write_text("\n".join(script) + "\n")
        cost = run(["jags", "script"], folder)
        chains = [np.loadtxt(folder / f"CODAchain{i + 1}.txt")[:, 1] for i in range(CHAINS)]
    return Sampled(np.array(chains), cost.cpu)


def sample_both() -> tuple[list[Sampled], list[Sampled]]:
    """Ours is the whole fit, with its set-up and diagnostics. JAGS is skipped if it is absent."""
    assessment, base = load_named("taku-sockeye"), RunId("ricker", "base")
    settings: Any = assessment.runs[base]
    data, ours = load_inputs(assessment, base, {})[1], []
    for seed in SEEDS:
        start = time.process_time()
        with redirect_stdout(io.StringIO()):
            result = fit(settings, data, Context("taku-sockeye", seed))
        ours.append(Sampled(result.posterior["beta"].to_numpy(), time.process_time() - start))
    return ours, [_jags(data, seed) for seed in SEEDS if shutil.which("jags")]
