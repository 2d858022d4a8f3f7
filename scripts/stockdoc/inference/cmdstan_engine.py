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
REJECTION = b"Error during log_prob calculation"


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


class _Objective:
    """Many points for each process, where cmdstanpy's `log_prob` would start one for each."""

    def __init__(self, executable: Path, data: StanData) -> None:
        self.scratch = tempfile.TemporaryDirectory()  # lasts as long as this object
        self.folder = Path(self.scratch.name)
        cmdstanpy.write_stan_json(str(self.folder / "data.json"), _arrays(data))
        self.command = [str(executable), "log_prob", "unconstrained_params=theta.json"]
        self.command += ["data", "file=data.json"]
        self.command += ["output", "file=out.csv", f"sig_figs={FULL_PRECISION}"]
        self.reads_by_row: bool | None = None  # until it is seen

    def _run(self, table: Array) -> Array:
        """The density, then the gradient, of each point before the first that Stan rejects."""
        output = self.folder / "out.csv"
        output.unlink(missing_ok=True)
        cmdstanpy.write_stan_json(str(self.folder / "theta.json"), {"params_r": table})
        done = subprocess.run(self.command, cwd=self.folder, capture_output=True, check=False)
        if done.returncode and REJECTION not in done.stderr + done.stdout:
            said = done.stderr.decode(errors="replace").strip()
            raise RuntimeError(said or f"CmdStan ended with status {done.returncode}")
        lines = [x for x in output.read_text("utf-8").splitlines() if x[:1] != "#"][1:]
        return np.array([x.split(",") for x in lines], float).reshape(-1, table.shape[1] + 1)

    def _until_rejected(self, thetas: Array) -> Array:
        """CmdStan 2.35 reads points by column and splits them by row. 2.39 does both by row.

        The first point that is accepted on its own shows which kind this is.
        """
        if self.reads_by_row or len(thetas) == 1:
            return self._run(thetas)
        by_column = thetas.ravel().reshape(thetas.shape, order="F")
        if self.reads_by_row is False:
            return self._run(by_column)
        if len(first := self._run(thetas[:1])) == 0:
            return first
        both = self._run(thetas), self._run(by_column)
        as_rows, as_columns = (np.array_equal(x[:1], first, equal_nan=True) for x in both)
        if as_rows == as_columns:  # these points cannot tell
            return first
        self.reads_by_row = as_rows
        return both[0] if as_rows else both[1]

    def __call__(self, thetas: Array) -> tuple[Array, Array]:
        rows, done = np.full((len(thetas), thetas.shape[1] + 1), np.nan), 0
        while done < len(thetas):
            found = self._until_rejected(thetas[done:])
            rows[done : done + len(found)] = found
            done += len(found)
            if len(found) == 0 or self.reads_by_row is not None:
                done += 1  # past the point that was rejected
        return rows[:, 0], rows[:, 1:]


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
        return _Objective(Path(str(self.model.exe_file)), data)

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
