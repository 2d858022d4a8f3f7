"""Exactly what changed is rebuilt. The tests edit a copy of the checkout, and undo each edit."""

import re
import shutil
from contextlib import contextmanager

import pytest

import stocks
from documents import text_of
from faults import killed_before_naming, needs_posix, partial_files
from projects import ROOT, SHORT, Project

pytestmark = pytest.mark.slow
CONFIG, DATA = "config/assessments/stock.yaml", "resources/stock/harvest.csv"
SALMON = "scripts/stockdoc/methods/salmon"
FITS = {"fit base", "fit prior", "fit filled", "fit other_file"}
LAST_STEPS = {"render", "index"}


def configure(project):
    analysis, tables = stocks.state_space(16)
    tables["abundance"] = tables["abundance"].drop([4])
    analysis |= {"sampler": SHORT, "goal": {"lower": 5000, "upper": 9000}}
    analysis["scenarios"] = {
        "prior": {"label": "Tight", "priors": {"ln_alpha": {"normal": [1, 0.25]}}},
        "filled": {"inputs": {"abundance": {"edits": [{"fill": {"table": "abundance"}}]}}},
        "other_file": {"inputs": {"harvest": "harvest_b.csv"}},
    }
    project.configure(analysis, tables | {"harvest_b": tables["harvest"]}, languages=["en"])
    project.write(
        "reports/stock/discussion.md", "Spawners: {{ a.value('spawners', year=2010) }}.\n"
    )
    project.write("reports/stock/words.yaml", "caption: {curve: The curve.}\n")
    return project


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rebuilds") / "mon évaluation"
    for part in ("scripts", "stan", "workflow", "profiles", "reports/templates"):
        shutil.copytree(ROOT / part, folder / part)
    shutil.copy(ROOT / "Snakefile", folder)
    project = configure(Project(folder, checkout=folder))
    project.output = project.snakemake(cores=8)
    return project


@contextmanager
def edited(project, path, old, new):
    text = (project.folder / path).read_text("utf-8")
    assert old in text
    project.write(path, text.replace(old, new, 1))
    try:
        yield
    finally:
        project.write(path, text)


def test_a_second_run_does_nothing(built):
    assert "Nothing to be done" in built.snakemake()


def test_the_fixed_outputs_exist_and_every_job_has_a_log(built):
    header = (built.results / "summary.csv").read_text("utf-8").partition("\n")[0]
    assert header.startswith("analysis,scenario,fit,quantity,group,year,estimate,lower,upper,")
    index = (built.folder / "results/index.html").read_text("utf-8")
    for path in (
        "report/stock.en.docx",
        "report/stock-summary.en.pdf",
        "fits/a/filled.nc",
        "tables/a.annual.csv",
    ):
        assert (built.results / path).exists()
        assert f'href="stock/{path}"' in index
    logs = [*built.results.glob("logs/**/*.log")]
    assert len(logs) == 13
    assert all(log.read_text("utf-8").endswith("Finished.\n") for log in logs)


def test_a_failure_to_converge_shows_everywhere(built):
    assert "WARNING stock/a/base: Not converged" in built.output
    assert not built.summary()["converged"].any()
    assert built.summary()["warning"].str.contains("effective sample size").all()
    page = " ".join(built.document("en", "html").read_text("utf-8").split())
    spawners = built.summary().query(
        "scenario == 'base' and quantity == 'spawners' and year == 2010"
    )
    number = f"{spawners['estimate'].item():,.0f}†"
    assert f"Spawners: {number}." in " ".join(text_of(built.document("en", "html")).split())
    assert f">{number}</td>" in page
    assert "The curve. † Warning: not converged (Base case)" in page
    assert "Not converged" in (built.folder / "results/index.html").read_text("utf-8")


def test_a_prose_edit_only_renders(built):
    with edited(built, "reports/stock/discussion.md", "Spawners", "Fish"):
        assert built.pending() == LAST_STEPS
    assert built.pending() == set()


@pytest.mark.parametrize(
    ("path", "old", "new", "step"),
    [
        ("reports/stock/words.yaml", "The curve", "A curve", "exhibit"),
        (f"{SALMON}/stock_recruit/words.yaml", "Recruits against", "Recruits by", "exhibit"),
        ("scripts/stockdoc/exhibits/theme.py", "#0072B2", "#0072B3", "exhibit"),
        (CONFIG, "label: Tight", "label: Narrow", "exhibit"),
        (CONFIG, "upper: 9000", "upper: 9500", "derive base"),
        (f"{SALMON}/stock_recruit/profiles.py", "levels >= self", "levels > self", "derive base"),
    ],
    ids=["own caption", "shipped caption", "colour", "label", "goal", "profiles"],
)
def test_report_edits_refit_nothing(built, path, old, new, step):
    with edited(built, path, old, new):
        pending = built.pending()
    assert {step, "render"} <= pending
    assert not pending & FITS


@pytest.mark.parametrize(
    ("path", "old", "new", "refitted"),
    [
        (CONFIG, "0.25", "0.3", {"fit prior"}),
        (
            CONFIG,
            "      prior:",
            "      added: {autocorrelation: false}\n      prior:",
            {"fit added"},
        ),
        (CONFIG, "stock:", "# A comment moves every line.\nstock:", set()),
        (DATA, ",0.1\n", ",0.2\n", FITS - {"fit other_file"}),
        ("resources/stock/harvest_b.csv", ",0.1\n", ",0.2\n", {"fit other_file"}),
        ("stan/functions/harvest.stan", "0.5 *", "0.50 *", FITS),
        ("stan/brood_table_ricker.stan", "known", "exact", set()),
        (f"{SALMON}/stock_recruit/benchmarks.py", "= 0.8 ", "= 0.85 ", FITS),
    ],
    ids=["scenario", "new", "comment", "datum", "its datum", "function", "other program", "maths"],
)
def test_edits_refit_what_uses_them(built, path, old, new, refitted):
    with edited(built, path, old, new):
        assert {job for job in built.pending() if job.startswith("fit")} == refitted


def test_bad_input_stops_before_any_job_and_costs_no_fit(built):
    with edited(built, DATA, "2002,f0", "2001,f0"):
        output = built.snakemake(succeeds=False)
    assert "harvest.csv, row 2 and resources/stock/harvest.csv, row 3" in output
    assert "rule" not in output
    assert built.pending() == set()


def test_a_misspelt_target_is_explained(built):
    assert "Did you mean 'a/prior'?" in built.snakemake(
        "results/stock/fits/a/prio.nc", succeeds=False
    )


def test_one_core_gives_the_same_numbers_and_the_summary_needs_no_figures(built, tmp_path):
    other = configure(Project(tmp_path))
    other.snakemake("results/stock/summary.csv", cores=1)
    assert (other.results / "summary.csv").read_bytes() == (
        built.results / "summary.csv"
    ).read_bytes()
    assert not (other.results / "figures").exists()


def test_one_catch_and_one_new_scenario_reach_the_tables_and_the_prose(built, tmp_path):
    shutil.copytree(built.folder, tmp_path / "copy")
    project = Project(tmp_path / "copy", checkout=tmp_path / "copy")
    catch = next(line for line in (project.folder / DATA).read_text().split() if "2010,f0" in line)
    added = "      added: {label: Newcomer, autocorrelation: false}\n      prior:"
    with (
        edited(project, DATA, catch, "2010,f0,31234,0.1"),
        edited(project, CONFIG, "      prior:", added),
    ):
        project.snakemake("stock")
    before, after = (each.document("en", "html").read_text("utf-8") for each in (built, project))
    old, new = (
        each.summary()
        .query("scenario == 'base' and quantity == 'run' and year == 2010")["estimate"]
        .item()
        for each in (built, project)
    )
    assert new > 1.5 * old
    assert "31,234" in after
    text = " ".join(text_of(project.document("en", "html")).split())
    assert f"{new:,.0f}† in 2010" in text  # now the largest run
    assert f">{old:,.0f}†<" in before
    assert f">{old:,.0f}†<" not in after
    assert "added" in (project.results / "tables/a.comparison_1.csv").read_text("utf-8")
    assert ">Newcomer</th>" in after


@needs_posix
def test_a_run_killed_as_it_renders_leaves_no_half_document_and_only_renders_again(built, tmp_path):
    shutil.copytree(built.folder, tmp_path / "copy")
    project = Project(tmp_path / "copy", checkout=tmp_path / "copy")
    project.write("reports/stock/discussion.md", "Second thoughts.\n")
    with killed_before_naming(project, "report/stock.en.docx"):
        pass
    assert not project.document("en", "docx").exists()
    assert not project.document("en", "html").exists()  # not even the old one
    assert partial_files(project)
    assert "may be out of date" in (project.folder / "results/index.html").read_text("utf-8")
    assert set(re.findall(r"rule (\w+):", project.snakemake())) == {*LAST_STEPS, "default"}
    assert "Second thoughts." in project.document("en", "html").read_text("utf-8")
    assert not partial_files(project)
