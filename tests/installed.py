"""The `stockdoc` command as a wheel has it, away from the checkout."""

import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from projects import ROOT


class Installed:
    def __init__(self, folder):
        (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
        self.packages = folder / "site paquets é"
        with zipfile.ZipFile(wheel) as archive:
            self.names = archive.namelist()
            archive.extractall(self.packages)
        self.variables = os.environ | {"PYTHONPATH": str(self.packages), "CMDSTAN": ""}
        self.variables |= {"PYTHONDONTWRITEBYTECODE": "", "HOME": str(folder)}

    def __call__(self, program, *arguments, cwd, succeeds=True):
        module = [] if program == "python" else ["-m", program]
        done = subprocess.run(
            [sys.executable, *module, *arguments],
            cwd=cwd,
            env=self.variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        assert (done.returncode == 0) == succeeds, done.stdout
        assert "Traceback" not in done.stdout
        return done.stdout
