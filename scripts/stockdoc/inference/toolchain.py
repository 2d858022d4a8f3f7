"""Whether a CmdStan can compile, found out in a fraction of the time that a program would take."""

import os
import shutil
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

PATIENCE = 60  # seconds
HEADERS = (
    "cmdstan/main.cpp",
    "stan/model/model_header.hpp",
    "stan/math.hpp",
    "Eigen/Dense",
    "boost/version.hpp",
    "tbb/task_arena.h",
)
# This only looks for the headers, since reading them takes many seconds.
PROGRAM = "".join(f'#if !__has_include(<{h}>)\n#error "{h} is missing"\n#endif\n' for h in HEADERS)
# It calls the threading library, which a compiler older than the library's own cannot link.
PROGRAM += """
extern "C" int TBB_runtime_interface_version();
int main() { return TBB_runtime_interface_version() < 0; }
"""
# CmdStan's own makefile gives the compiler and its flags, with any that the user has set.
RULE = """
stockdoc-probe:
\t@bin/stanc$(EXE) --version
\t@$(LINK.cpp) "$(PROBE)/probe.cpp" $(LDLIBS) $(TBB_TARGETS) -o "$(PROBE)/probe$(EXE)"
"""


def _make() -> str:
    """The one that cmdstanpy calls."""
    return os.environ.get("MAKE", "mingw32-make" if sys.platform == "win32" else "make")


@cache
def compile_trouble(folder: Path) -> str | None:
    """What stops this installation from running stanc, then building a tiny C++ program."""
    if not shutil.which(_make()):
        return f"`{_make()}` is not installed"
    if not (folder / "makefile").is_file():
        return "it has no makefile"
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "probe.cpp").write_text(PROGRAM, encoding="utf-8")
        Path(scratch, "probe.mk").write_text(RULE, encoding="utf-8")
        command = [_make(), "-f", "makefile", "-f", str(Path(scratch, "probe.mk"))]
        command += ["stockdoc-probe", f"PROBE={Path(scratch).as_posix()}"]
        try:
            done = subprocess.run(
                command,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                timeout=PATIENCE,
                check=False,
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            return f"a trial build did not run ({type(error).__name__})"
        if done.returncode == 0:
            return None
        said = done.stderr.replace(scratch + os.sep, "").splitlines()
    causes = [line for line in said if "warning" not in line.lower()]
    return f"a trial build failed ({causes[0].strip() if causes else 'with no message'})"
