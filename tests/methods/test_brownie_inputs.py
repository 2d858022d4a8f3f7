"""How tag records become counts, and what is refused before a fit."""

import re

import numpy as np
import pytest

import tag_stocks
from projects import note_keys

HEADER = "fish,date,length,status,tag_type\n"
RECORDS = """\
a,2001-06-01,60,T,pit
A ,2001-07-01,61,R,dart
a,2003-06-01,70,KEPT,pit
b,2001-06-01,40,T,dart
b,2002-06-01,50,R,dart
b,2003-06-01,,R,dart
c,2002-06-01,65,Kept,pit
d,2002-06-01,0,T,pit
e,2003-06-01,55,,pit
,2003-06-01,55,T,pit
9851200310838821,2001-06-01,60,T,pit
9851200310838822,2001-06-01,60,T,pit
9851200310838822,2002-06-01,60,dead,pit
"""
SIMPLE = {"natural_mortality": 0.2, "tag_retention": 1, "availability_lags": 0}


def from_records(project, rows=RECORDS, header=HEADER, settings=None, **rules):
    rules = {"min_length": 50, "removed_statuses": ["kept", "DEAD"]} | rules
    analysis = {"method": "brownie", "inputs": {"records": "tags.csv"}, "handlings": rules}
    return project.configure(analysis | SIMPLE | (settings or {}), {"tags": header + rows})


def counted(project):
    """Releases by year, and recaptures by their two years and the tag at release."""
    data = project.data()[1]
    return data.releases.to_dict(), data.by_tag_type.to_dict()


RECAPTURES = dict.fromkeys(
    [(2001, 2001, "pit"), (2001, 2002, "pit"), (2001, 2003, "dart"), (2002, 2003, "dart")], 1
)


def test_each_record_is_a_release_a_recapture_or_in_the_ledger(project):
    assert counted(from_records(project)) == ({2001: 4, 2002: 1, 2003: 1}, RECAPTURES)
    ledger = project.data()[1].ledger
    removed = {step.why.key.removeprefix("removed."): step.removed for step in ledger.steps}
    assert removed == {"blank": 1, "kept": 1, "unmeasured": 1, "short": 1}
    assert len(ledger.rows) == 9
    backwards = "\n".join(reversed(RECORDS.splitlines()))
    assert counted(from_records(project, backwards)) == ({2001: 4, 2002: 1, 2003: 1}, RECAPTURES)


def test_only_first_releases_and_an_earlier_end(project):
    releases, recaptures = counted(from_records(project, release_again=False))
    assert releases == {2001: 3, 2002: 1, 2003: 1}
    assert set(RECAPTURES) - set(recaptures) == {(2001, 2003, "dart")}
    releases, recaptures = counted(from_records(project, settings={"last_year": 2002}))
    assert (releases, [*recaptures]) == ({2001: 4, 2002: 1}, [*RECAPTURES][:2])


@pytest.mark.parametrize(
    ("row", "rule", "releases", "recaptures"),
    [
        ("e,2003-06-01,55,T,pit", {"same_day": "once"}, (4, 1, 1), 4),
        ("e,2003-06-01,55,dead,pit", {"same_day": "once"}, (4, 1), 4),
        ("e,2003-06-01,55,dead,pit", {"same_day": "each"}, (4, 1, 1), 5),
        ("c,2003-06-01,66,T,pit", {"after_removal": "new_fish"}, (4, 1, 2), 4),
        ("c,2003-06-01,66,T,pit", {"after_removal": "lost_release"}, (4, 2, 2), 4),
    ],
)
def test_repeats_and_reused_tags_follow_their_settings(project, row, rule, releases, recaptures):
    found = counted(from_records(project, f"{row}\n{RECORDS}", **rule))
    assert (tuple(found[0].values()), sum(found[1].values())) == (releases, recaptures)


def test_a_status_that_is_nearly_a_removed_one_carries_a_warning(project):
    (note,) = from_records(project, RECORDS + "f,2003-06-01,60,Dead?,pit").data()[1].notes
    assert note.warning and note.values == {"statuses": "Dead?"}


def test_records_of_only_fish_and_date_carry_a_warning(project):
    rows = "x,2001-05-01\nx,2002-05-01\ny,2001-05-01\n"
    from_records(project, rows, "fish,date\n", min_length=None, removed_statuses=None)
    assert counted(project) == ({2001: 2, 2002: 1}, {(2001, 2002, ""): 1})
    assert "no_statuses" in note_keys(project.data()[1])


@pytest.mark.parametrize(
    ("row", "rules", "message"),
    [
        ("e,2003-06-01,55,,pit", {}, r"tags.csv, row 10 and .*row 15: fish 'e' .* twice.*same_day"),
        ("c,2003-01-01,65,T,pit", {}, r"row 8 and .*row 15: fish 'c' was kept .*after_removal"),
        ("f,2002-06-01,600,T,pit", {}, r"row 15, column 'length': 600 .* one unit"),
        ("f,2002-06-01,0.6,T,pit", {}, r"row 15, column 'length': 0.6 .* one unit"),
        ("f,2002-06-01,-60,T,pit", {}, r"row 15, column 'length': -60 is below 0"),
        ("f,1902-06-01,60,T,pit", {}, r"row 15 and .* between 1902 and 2001. Correct the year"),
        ("9.8512E+15,2002-06-01,60,T,pit", {}, r"row 15, column 'fish': .* rounded"),
        ("", {"min_length": 500}, r"min_length: is 500, .*tags.csv run from 40 to 70.* same unit"),
        ("", {"min_length": 0.5}, r"min_length: is 0.5, .* same unit"),
        ("", {"removed_statuses": ["keptt"]}, r"status 'keptt'. Did you mean 'KEPT'"),
        ("", {"removed_statuses": None}, r"removed_statuses: is needed.*KEPT, R, T, dead"),
        ("", {"min_length": 65}, "no record of .*tags.csv is left after the rule 'short'"),
    ],
)
def test_bad_records_are_refused(project, row, rules, message):
    assert re.search(message, from_records(project, RECORDS + row, **rules).refusal())


def test_a_fishing_year_decides_the_cohort_but_may_not_run_backwards(project):
    rows, header = "x,2002-01-05,2001\nx,2002-05-01,2002\ny,2001-05-01,\n", "fish,date,year\n"
    rules = {"min_length": None, "removed_statuses": []}
    assert counted(from_records(project, rows, header, **rules))[1] == {(2001, 2002, ""): 1}
    refusal = from_records(project, rows + "x,2002-06-01,2001", header, **rules).refusal()
    assert re.search("row 3 and .*row 5: fish 'x' is recaptured in year 2001, before", refusal)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2003,2002,1", r"recaptures.csv, row 4: .* in 2002, before their release in 2003"),
        ("2002,2003,81", r"row 4: .* 81 recaptures in all, but .*releases.csv, row 3 gives 80"),
        ("2000,2003,1", r"row 4: .* released in 2000, but .*releases.csv has no such year"),
        ("2001,2002,1", r"row 3 and .*row 4: each gives release_year 2001, recapture_year 2002"),
        ("2002,2003,", r"row 4: has no count for 2003. Write 0"),
        ("2002,2003,1.5", r"row 4, column 'recaptures': 1.5 is not a whole number"),
    ],
)
def test_bad_matrices_are_refused(project, row, message):
    analysis, tables = tag_stocks.matrix(np.array([90, 80, 70]), np.eye(3), **SIMPLE)
    tables["recaptures"] = (
        f"release_year,recapture_year,recaptures\n2001,2001,9\n2001,2002,5\n{row}"
    )
    assert re.search(message, project.configure(analysis, tables).refusal())


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"availability_lags": 7}, "availability_lags: is 7, .* Lower it to 6 or less"),
        ({"availability_lags": 6}, "too few years .* Lower `availability_lags`"),
        ({"last_year": 2000}, "no released fish is recaptured by 2000"),
        ({"reporting_rate": 0.1}, r"reporting_rate: is 0.1, but .* reports \d\d% of all releases"),
        ({"natural_mortality": {"uniform": [0, 1]}}, "cannot tell natural deaths from lost tags"),
        ({"tag_retention": 85}, "at most 1, not 85"),
        ({"handlings": {"min_length": 50}}, "act only on inputs.records"),
        ({"inputs": {"releases": "releases.csv"}}, "give either inputs.records, or"),
    ],
)
def test_a_model_that_the_counts_cannot_inform_is_refused(project, settings, message):
    project.configure(*tag_stocks.matrix(*tag_stocks.counts(), **settings))
    assert re.search(message, project.refusal())
