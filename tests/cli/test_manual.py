"""The manual's commands, run from a wheel as a new user would."""

import re
import runpy
import shlex
from pathlib import Path

import pandas as pd
import pypdf
import pytest

from installed import Installed
from projects import ROOT, assert_shipped_tables_are_generated
from stockdoc.cli.main import parser
from stockdoc.files import checksum

pytestmark = pytest.mark.slow
BLOCK = re.compile(r"^```(.*)\n((?:.*\n)*?)```$", re.MULTILINE)
PAGES = [ROOT / "README.md", ROOT / "config/README.md", *sorted(ROOT.glob("docs/**/*.md"))]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return Installed(tmp_path_factory.mktemp("wheel"))


def follow(page, installed, folder):
    """Each command with its output, and the folder that the reader ends in."""
    said = []
    for kind, text in BLOCK.findall((ROOT / "docs" / page).read_text("utf-8")):
        if " append " in kind:
            with (folder / kind.split()[-1]).open("a", encoding="utf-8") as stream:
                stream.write(text)
        for words in map(shlex.split, text.splitlines() if kind == "sh" else ()):
            if words[0] == "cd":
                folder /= words[1]
            else:
                said.append((" ".join(words[:3]), installed(*words, cwd=folder)))
    return dict(said), folder


@pytest.fixture(scope="module")
def tutorial(installed, tmp_path_factory):
    return follow("tutorial.md", installed, tmp_path_factory.mktemp("été 2026"))


def pages(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


def test_the_first_run_recovers_the_truth_and_says_where_the_documents_are(tutorial):
    said, folder = tutorial
    assert "broods.csv, 32 rows, 1990 to 2021" in said["stockdoc check"]
    output = said["stockdoc run --cores"]
    assert re.search(r"^\[\d+/\d+\] fit$", output, re.M) and "Select jobs" not in output
    assert "WARNING" not in output and "creek.fr.docx" in output.partition("Documents in")[2]
    summary = pd.read_csv(folder / "last year/creek/summary.csv")
    rows = pd.read_csv(folder / "resources/creek/truth.csv").merge(summary)
    assert len(rows) == 3 and rows["truth"].between(rows["lower"], rows["upper"]).all()


def test_the_prose_and_the_scenario_reach_the_document(tutorial):
    _, folder = tutorial
    rows = pd.read_csv(folder / "results/creek/summary.csv").query("scenario == 'base'")
    s_msy = rows.query("quantity == 's_msy'")["estimate"].item()
    text = " ".join(pages(folder / "results/creek/report/creek.en.pdf"))
    assert f"greatest with about {s_msy:,.0f} spawners" in text
    assert "Early spawners 30% higher" in text
    assert "DRAFT" not in text and "Say what the results mean" not in text


def test_a_draft_is_short_stamped_and_apart(tutorial):
    _, folder = tutorial
    kept, draft = folder / "last year/creek", folder / "last year/_draft/creek"
    assert all("ÉBAUCHE" in page for page in pages(draft / "report/creek.fr.pdf"))
    assert "DRAFT" in (draft / "report/creek.en.html").read_text("utf-8")
    assert pd.read_csv(draft / "summary.csv")["ess_bulk"].median() < 800
    full = pd.read_csv(kept / "summary.csv")
    assert {*full["scenario"]} == {"base"} and full["ess_bulk"].median() > 1500
    assert {*pd.read_csv(kept / "status.csv")["summary_sha256"]} == {checksum(kept / "summary.csv")}


def test_the_update_is_explained(tutorial):
    output = tutorial[0]["stockdoc diff last year"]
    assert "brood_table (broods.csv): 1 row added" in output
    assert "added brood_year 2022, spawners 900, recruits 2100" in output
    assert "ricker/undercounted: added" in output
    assert re.search(r"Software\n  no change", output)
    assert re.search(r"ricker: (CHANGED|not changed)\n +old: In 2021.*\n +new: In 2022", output)


def test_a_draft_differs_from_the_full_fit_by_chance_alone(tutorial, installed):
    _, folder = tutorial
    arguments = ("last year", "last year/_draft", "--csv", "both.csv")
    output = installed("stockdoc", "diff", *arguments, cwd=folder)
    assert "sampler.chains: 4 -> 2" in output and "ricker: not changed" in output
    rows = pd.read_csv(folder / "both.csv").query("scenario == 'base'")
    sampled = rows.dropna(subset="monte_carlo_error")
    assert len(sampled) > 10 and {*sampled["verdict"]} <= {"same", "within_error"}


def test_plain_snakemake_finds_nothing_left_to_do(tutorial, installed):
    assert "Nothing to be done" in installed("snakemake", "--cores", "8", cwd=tutorial[1])


def test_a_failed_job_is_explained_last(tutorial, installed):
    _, folder = tutorial
    (folder / "reports/creek/data.md").write_text("{{ ricker.value('s_mys') }}", "utf-8")
    try:
        output = installed("stockdoc", "run", cwd=folder, succeeds=False)
    finally:
        (folder / "reports/creek/data.md").unlink()
    last = output.rpartition("FAILED")[2]
    assert "data.md, line 1" in last and "s_msy" in last and "Finished steps are kept" in last


def test_the_french_quick_start(installed, tmp_path):
    said, _ = follow("demarrage.md", installed, tmp_path)
    assert "No problems found" in said["stockdoc check"]


def test_the_wheel_has_what_a_project_needs_and_no_download(installed):
    shared = {name.removeprefix("stockdoc/share/") for name in installed.names}
    for pattern in ("scripts/*.py", "workflow/rules/*", "stan/*/*", "config/assessments/*"):
        assert {path.relative_to(ROOT).as_posix() for path in ROOT.glob(pattern)} <= shared
    assert not any({"downloads", "__pycache__"} & {*Path(name).parts} for name in shared)


def test_every_command_and_link_in_the_manual_is_real():
    commands = []
    for page in PAGES:
        text = page.read_text("utf-8")
        commands += re.findall(r"(?:^|`)stockdoc ((?:init|check|run|diff) [^`\n#\[]*)", text, re.M)
        prose = re.sub(r"`[^`\n]*`", "", text)
        for link in re.findall(r"\]\((?!https?:)([^)#]+)[^)]*\)", prose):
            assert (page.parent / link).exists(), (page, link)
    assert len(commands) > 10
    for command in commands:
        options, rest = parser().parse_known_args(shlex.split(command))
        assert options.command == "run" or not rest, command


def test_the_example_comes_from_its_generator():
    folder = ROOT / "resources/example-brood-table"
    assert_shipped_tables_are_generated(runpy.run_path(str(folder / "simulate.py")), folder)
