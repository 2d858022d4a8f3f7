"""A throw-away project to time builds and fits in. The checkout's results/ is left alone."""

import re
import shutil
import sys
from dataclasses import replace
from pathlib import Path

from measure import CORES, ROOT, Cost, run

FIT = """
import sys
from pathlib import Path
from stockdoc.pipeline.job import prepare_process

prepare_process()
from stockdoc.config.load import RunId, load_named
from stockdoc.inference.result import Result
from stockdoc.pipeline import layout
from stockdoc.pipeline.fitting import fit

name, analysis, scenario, threads = sys.argv[1:]
assessment, run = load_named(name), RunId(analysis, scenario)
others = set(map(run.upstream, assessment.runs[run].outputs_used))
upstream = {o: Result.load(layout.fit_of(assessment, o), draws=False) for o in others}
built = {path.stem: path for path in layout.STAN_BUILDS.glob("*.mir")}
result = fit(assessment, run, upstream, int(threads), built)
result.save(Path("timed.nc"))
sys.exit(0 if result.converged else "It did not converge.")
"""


class Workspace:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def with_shipped_assessments(self) -> "Workspace":
        for part in ("config", "resources", "reports", "scripts/prepare"):
            shutil.copytree(ROOT / part, self.folder / part)
        return self

    @property
    def names(self) -> list[str]:
        return sorted(path.stem for path in self.folder.glob("config/assessments/*.yaml"))

    def clear(self) -> None:
        for part in ("results", ".snakemake"):
            shutil.rmtree(self.folder / part, ignore_errors=True)

    def add_scenario(self, name: str, line: str) -> None:
        """To the first analysis that has any."""
        path, key = self.folder / f"config/assessments/{name}.yaml", "\n    scenarios:\n"
        path.write_text(path.read_text("utf-8").replace(key, f"{key}      {line}\n", 1), "utf-8")

    def _logged_cpu(self, since: dict[Path, float]) -> float:
        logs = (
            p for p in self.folder.glob("results/**/*.log") if p.stat().st_mtime != since.get(p)
        )
        found = (re.findall(r"([\d.]+) CPU s\.\n", log.read_text("utf-8")) for log in logs)
        return sum(float(each[-1]) for each in found if each)

    def build(self, *targets: str | Path) -> Cost:
        """On the embedded engine. Its CPU time is that of the jobs, as their logs give it."""
        times = {path: path.stat().st_mtime for path in self.folder.glob("results/**/*.log")}
        options = ["-s", str(ROOT / "Snakefile"), "--config", "engine=stanli", "-c", str(CORES)]
        command = [sys.executable, "-m", "snakemake", *options, "--", *targets]
        cost = run(command, self.folder, has_jobs=True)
        return replace(cost, cpu=self._logged_cpu(times))

    def fit(self, name: str, analysis: str, scenario: str = "base") -> Cost:
        """From Python's start to a saved fit that passes its checks. Its inputs must be built."""
        return run([sys.executable, "-c", FIT, name, analysis, scenario, str(CORES)], self.folder)
