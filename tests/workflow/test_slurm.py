"""The rules need no shell, and Slurm gives the same numbers as one machine."""

import os
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest
import yaml

from projects import ROOT

TEXT = "\n".join(path.read_text("utf-8") for path in (ROOT / "workflow").rglob("*.smk"))
RULES = {
    name: body
    for name, body in re.findall(r"^rule (\w+):\n((?:    .*\n)+)", TEXT, re.M)
    if "    output:" in body
}
REMOTE = {name for name, body in RULES.items() if "localrule: True" not in body}
REMOTE |= set(re.findall(r"use rule \w+ as (\w+)", TEXT))  # these inherit their command
# Wildcards, and so logs, hold only letters, digits and . _ -. Any other value must be quoted.
ARGUMENT = r"[\w.-]+|\{(log|threads|plan\.engine|wildcards\.\w+|[\w.\[\]]+:q)\}"
NAME = "example-sockeye"


def test_every_command_is_a_plain_list_of_arguments():
    commands = [body for body in RULES.values() if "touch(" not in body]
    assert len(commands) == TEXT.count("    shell:") > 0
    assert not re.search(r"^ +(run|script):", TEXT, re.M)
    for body in commands:
        python, script, *arguments = "".join(re.findall('"(.*)"', body.split("shell:")[1])).split()
        assert python == "{PYTHON:q}"
        assert (ROOT / "scripts" / script.removeprefix("{SCRIPTS:q}/")).is_file()
        assert [each for each in arguments if not re.fullmatch(ARGUMENT, each)] == []
    for path in (ROOT / "scripts").rglob("*.py"):
        assert not re.search(r"shell=True|os\.(system|popen)", path.read_text("utf-8")), path


def test_every_step_has_threads_and_on_slurm_memory_and_time():
    given = yaml.safe_load((ROOT / "profiles/slurm/config.yaml").read_text("utf-8"))
    assert all("    threads:" in body for body in RULES.values())
    assert {name: set(each) for name, each in given["set-resources"].items()} == {
        name: {"mem_mb", "runtime"} for name in REMOTE
    }


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.slow
@pytest.mark.slurm
def test_an_example_built_through_slurm_has_the_same_summary(tmp_path):
    if not (shutil.which("slurmctld") and os.geteuid() == 0):
        pytest.skip("needs root, and the packages that tests/with_slurm.sh names")
    if not find_spec("snakemake_executor_plugin_slurm"):
        pytest.skip("needs `pip install --requirement requirements-slurm.txt`")
    stockdoc, local, cluster = [sys.executable, "-m", "stockdoc"], "local", "sur la grappe é"
    for folder in (local, cluster):
        run(*stockdoc, "init", folder, "--from", NAME, cwd=tmp_path)
    draft = ["--draft"] * bool(os.environ.get("STOCKDOC_DRAFT"))
    results = f"results/{'_draft/' * len(draft)}{NAME}"
    options = ["--profile", "profiles/slurm", "--slurm-status-command", "squeue"]  # no accounting
    options += [
        "--slurm-init-seconds-before-status-checks",
        "2",
        "--seconds-between-status-checks",
        "2",
    ]
    then_list = '"$@" && squeue --states all --noheader --format "%k %T %C %m %l"'
    listing = run(
        *(ROOT / "tests/with_slurm.sh", "sh", "-c", then_list, "sh"),
        *(*stockdoc, "run", *options, *draft),
        cwd=tmp_path / cluster,
    )
    print(listing)
    jobs = re.findall(r"^rule_([a-z]+)\S* (.*)", listing, re.M)
    assert {rule for rule, _ in jobs} == REMOTE - {"prepare"}
    assert all(asked.startswith("COMPLETED") for _, asked in jobs)
    assert ("fit", f"COMPLETED {2 if draft else 4} 4000M 3:00:00") in jobs
    run(*stockdoc, "run", f"{results}/summary.csv", "--cores", "1", *draft, cwd=tmp_path / local)
    ours, theirs = (tmp_path / folder / results for folder in (local, cluster))
    assert (theirs / "summary.csv").read_bytes() == (ours / "summary.csv").read_bytes()
    assert (theirs / f"report/{NAME}.fr.pdf").exists()
