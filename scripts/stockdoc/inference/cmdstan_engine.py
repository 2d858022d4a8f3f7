"""The reference engine: CmdStan, through cmdstanpy 1.3 or 2."""

import logging
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

import cmdstanpy
import numpy as np

from stockdoc.config.sampler import Sampler
from stockdoc.errors import UserError
from stockdoc.files import atomic
from stockdoc.inference.engine import INIT_RADIUS, SAMPLER_STATS, Array, Draws, Objective, StanData
from stockdoc.inference.programs import cmdstan_folder

FULL_PRECISION = 17  # digits; CmdStan's default of 6 or 8 would round the draws


def _use_installation() -> None:
    cmdstanpy.utils.get_logger().setLevel(logging.ERROR)
    cmdstanpy.set_cmdstan_path(str(cmdstan_folder()))
    if int(cmdstanpy.__version__.split(".")[0]) >= 2 and (cmdstanpy.cmdstan_version() or ()) < (
        2,
        37,
    ):
        raise UserError(
            f"{cmdstan_folder()}: cmdstanpy {cmdstanpy.__version__} needs CmdStan 2.37 or later. "
            "Update CmdStan, run `pip install 'cmdstanpy<2'`, or choose `engine: stanli`."
        )


def compile_program(source: str, executable: Path) -> None:
    """Build in a temporary folder, so that no half-built file is left in the project."""
    _use_installation()
    with tempfile.TemporaryDirectory() as folder:
        stan_file = Path(folder, executable.stem).with_suffix(".stan")
        stan_file.write_text(source, encoding="utf-8")
        try:
            built = cmdstanpy.compile_stan_file(stan_file)
        except ValueError as error:
            raise UserError(
                f"stan/{stan_file.name}: CmdStan could not build it. Check the program and the C++ "
                f"compiler, or choose `engine: stanli`.\n{error}"
            ) from None
        with atomic(executable) as partial:
            shutil.copy(built, partial)


def _arrays(values: StanData) -> dict[str, Array]:
    """cmdstanpy would write a Python tuple as a Stan tuple."""
    return {name: np.asarray(value) for name, value in values.items()}


def _variables(fit: cmdstanpy.CmdStanMCMC, names: Sequence[str]) -> dict[str, Array]:
    """CmdStan leaves out a variable that has no elements."""
    empty, known = np.zeros((fit.chains * fit.num_draws_sampling, 0)), fit.metadata.stan_vars
    return {name: fit.stan_variable(name) if name in known else empty for name in names}


class CmdStanEngine:
    def __init__(self, executable: Path) -> None:
        _use_installation()
        self.model = cmdstanpy.CmdStanModel(exe_file=executable)

    def version(self) -> str:
        info = self.model.exe_info()
        return "CmdStan " + ".".join(info[f"stan_version_{p}"] for p in ("major", "minor", "patch"))

    def sample(
        self, data: StanData, keep: Sequence[str], sampler: Sampler, seed: int, threads: int
    ) -> Draws:
        with tempfile.TemporaryDirectory() as folder:
            fit = self.model.sample(
                data=_arrays(data),
                chains=sampler.chains,
                iter_warmup=sampler.warmup,
                iter_sampling=sampler.draws,
                adapt_delta=sampler.adapt_delta,
                max_treedepth=sampler.max_treedepth,
                inits=INIT_RADIUS,
                seed=seed,
                parallel_chains=threads,
                output_dir=folder,
                sig_figs=FULL_PRECISION,
                show_progress=False,
                show_console=True,
            )
            stats = fit.method_variables()
            variables = _variables(fit, keep)
        shape = (sampler.chains, sampler.draws)
        return Draws(
            {name: draws.reshape(*shape, *draws.shape[1:]) for name, draws in variables.items()},
            {name: stats[column].T for name, column in SAMPLER_STATS.items()},
        )

    def log_density(self, data: StanData, parameters: StanData) -> tuple[float, Array]:
        found = self.model.log_prob(_arrays(parameters), _arrays(data), sig_figs=FULL_PRECISION)
        return float(found.iloc[0, 0]), found.to_numpy()[0, 1:]

    def objective(self, data: StanData) -> Objective:
        """cmdstanpy's `log_prob` would start a process for every point."""
        folder = tempfile.TemporaryDirectory()  # lasts as long as the function below
        cmdstanpy.write_stan_json(str(Path(folder.name, "data.json")), _arrays(data))
        command = [str(self.model.exe_file), "log_prob", "unconstrained_params=theta.json"]
        command += [
            "data",
            "file=data.json",
            "output",
            "file=out.csv",
            f"sig_figs={FULL_PRECISION}",
        ]

        def run(thetas: Array) -> tuple[Array, Array]:
            cmdstanpy.write_stan_json(str(Path(folder.name, "theta.json")), {"params_r": thetas})
            if subprocess.run(
                command, cwd=folder.name, capture_output=True, check=False
            ).returncode:
                return np.full(len(thetas), np.nan), np.full(thetas.shape, np.nan)
            lines = Path(folder.name, "out.csv").read_text("utf-8").splitlines()
            rows = np.loadtxt([x for x in lines if x[:1] != "#"][1:], delimiter=",", ndmin=2)
            return rows[:, 0], rows[:, 1:]

        reads_by_row = False  # until it is seen to

        def objective(thetas: Array) -> tuple[Array, Array]:
            """CmdStan 2.35 reads points by column and splits them by row. 2.39 does both by row."""
            nonlocal reads_by_row
            if reads_by_row or len(thetas) == 1:
                return run(thetas)
            last = run(thetas[-1:])[1]
            found = run(thetas.ravel().reshape(thetas.shape, order="F"))
            if not np.array_equal(found[1][-1:], last):
                found = run(thetas)
                reads_by_row = np.array_equal(found[1][-1:], last)
            return found

        return objective

    def outputs(self, data: StanData, thetas: Array, keep: Sequence[str]) -> dict[str, Array]:
        points: list[StanData] = [{"theta": theta} for theta in thetas]
        with tempfile.TemporaryDirectory() as folder:
            fit = self.model.sample(
                data=_arrays(data),
                chains=len(thetas),
                inits=points,
                fixed_param=True,
                adapt_engaged=False,
                iter_warmup=0,
                iter_sampling=1,
                parallel_chains=1,
                output_dir=folder,
                sig_figs=FULL_PRECISION,
                show_progress=False,
            )
            return _variables(fit, keep)
