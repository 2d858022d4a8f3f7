"""What an import refuses: by name, at its line, and all at once."""

import re

import pytest

from ss3_files import line, line_of, lines, write_model
from stockdoc.errors import UserError
from stockdoc.from_ss3.translation import translate

BLOCKS, DEVIATES, LINKED = "0 0 0 0 0 1 2", "0 1 2001 2006 3 0 0", "101 0 0 0 0 0 0"
SHORT = "0 1 0.5 0 0 0 -1"
Q = "2 {} 0 {} {} {}\n-9999 0 0 0 0 0\n"
ADVANCED = "1\n{start}\n3\n{late}\n{weight}\n{ramp}\n0.8\n0\n-{bound}\n{bound}\n{listed}"
LENGTHS = "1\n" + "-1 0.0001 0 0 0 0 1\n" * 2 + "2\n{} 30\n2003 7 1 3 0 5 1 0 2 1\n-9999 0"
MEANS = "1\n2005 7 1 3 0 {} 2 20 30 40 20 30 40 5 5 5 5 5 5\n-9999 0"
DIRICHLET = "-1 0.0001 0 0 1 1 1\n-1 0.0001 0 0 1 {} 1\n1"


def advanced(start=0, late=0, weight=1, ramp="1990 2000 2004 2007", bound=5, listed="0"):
    return ADVANCED.format(**locals())


def weighted(*rows):
    return "\n".join([*rows, "-9999 0 0 0 0"])


def problems(folder, **changes):
    with pytest.raises(UserError) as caught:
        translate(write_model(folder, **changes))
    return caught.value.problems


FEATURES = {
    "a run with no estimation": {"last_phase": "0", "deviations": "0\n2001\n2005\n2"},
    "a retrospective year": {"retrospective": "-2"},
    "one sex with a female share": {
        "sexes_and_ages": "-1\n4",
        "ages": "-9999 0",
        **dict.fromkeys(("male_m", "male_growth", "male_cv"), ""),
        "male_weight": line(1),
    },
    "fishery observations in a month": {"ages": "2005 1007 1 3 0 1 -1 -1 20 1 2 3 0 4 0\n-9999"},
    "index errors of type 5": {"index_units": "1 1 0 0\n2 0 5 0"},
    "several index values of one fleet in a year": {
        "indices": "2003 4 2 120 0.2\n2003 9 2 100 0.2\n-9999"
    },
    "indices pooled over years": {"indices": "2003 -4 2 120 0.2\n2004 -4 -2 1 1\n-9999"},
    "length bins that cut across": {"lengths": LENGTHS.format(11)},
    "age bins that are not ages": {"age_bins": "3\n1 2 6"},
    "pooling of the last age bins": {"age_options": "-1 0.0001 0 2 0 0 1\n" * 2 + "1"},
    "options for ages that differ between fleets": {
        "age_options": "-1 0.0001 0 0 0 0 1\n-1 0.001 0 0 0 0 1\n1"
    },
    "an estimated Dirichlet-multinomial parameter that is shared": {
        "age_options": DIRICHLET.format(1),
        "selectivity": lines(2, 1, line(0, 2)),
    },
    "a lambda on a Dirichlet-multinomial": {
        "age_options": DIRICHLET.format(2),
        "selectivity": lines(2, 1, 0, 0),
        "lambdas": weighted("5 1 1 0.5 1"),
    },
    "mean weights at age": {"sizes_at_age": MEANS.format(-1)},
    "an SD offset other than 1 with mean lengths": {
        "sizes_at_age": MEANS.format(1),
        "lambda_options": "1\n0",
    },
    "platoons": {"platoons": "1\n3\n0.7\n0.2 0.6 0.2"},
    "settlement after January": {"settlement": "4\n1\n1\n0\n1 7 1 0"},
    "Lorenzen natural mortality": {"mortality_type": "2\n3"},
    "estimating M that is interpolated": {
        "mortality_type": "1\n2\n1 3",
        "female_m": lines(line(0.4, 2), 0.2),
        "male_m": lines(0, 0),
    },
    "Richards growth": {
        "growth_model": "2\n1\n4\n-998\n0",
        "female_growth": lines(20, 45, 0.4, 1),
        "male_growth": lines(0, 0, 0, 0),
    },
    "an SD of length at age": {"spread": "0\n2"},
    "a CV that is linear in age": {"spread": "0\n1", "female_cv": lines(0.2, 0.1)},
    "a constant added to the SD": {"spread": "0.1\n0"},
    "estimating maturity": {"weight_and_maturity": lines(1e-5, 3, line(30, 2), -0.5)},
    "estimating weight at length": {"male_weight": lines(1e-5, line(3, 2), 1)},
    "spawning at age 0": {"maturity_option": "3\n0.1 0.5 1 1 1\n0"},
    "fecundity other than body weight": {"fecundity": lines(1, 0.2)},
    "a share of female recruits other than 0.5": {"female_share": line(0.6)},
    "time blocks in biology": {
        "female_m": line(0.4, varies=BLOCKS),
        "female_share": lines(0.5, SHORT, SHORT),
    },
    "values from profilevalues.ss": {"steepness": line(0.7, -9999)},
    "the Ricker stock-recruit function": {"curve": "2\n0\n0"},
    "a recruitment regime": {"regime": lines(0.2, 0)},
    "autocorrelated recruitment": {"regime": lines(0, line(0, 3))},
    "environmental or density links in recruitment": {
        "regime": lines(line(0, varies=LINKED), 0, SHORT)
    },
    "deviations from R0": {"deviations": "3\n2001\n2005\n2"},
    "last years without recruitment deviations": {"advanced": advanced(late=-1)},
    "deviations in a phase after the last": {
        "deviations": "1\n2001\n2005\n2",
        "advanced": advanced(start=1999),
        "last_phase": "2",
    },
    "a deviation for the plus group": {"advanced": advanced(start=-20)},
    "a lambda on late deviations": {"advanced": advanced(weight=0.5)},
    "a bias ramp out of order": {"advanced": advanced(ramp="1990 2005 2004 2007")},
    "bounds on deviations": {"advanced": advanced(bound=1)},
    "recruitment deviations that are fixed at given values": {
        "deviations": "1\n2001\n2006\n-2",
        "advanced": advanced(listed="1\n2003 0.4"),
    },
    "deviations before the first year, when spawning is after": {
        "spawning": "7",
        "advanced": advanced(start=1999),
    },
    "forecast recruitment off the curve": {"future_recruits": "1\n0.8"},
    "a ballpark F": {"ballpark": "0.3\n2003"},
    "F as parameters (F method 2)": {"f_method": "2\n2.9\n0.1 1 1\n1 2003 1 0.1 0.01 1"},
    "F as parameters (a phase below 99)": {"f_method": "4\n2.9\n1 0.1 3\n-9999 1 1\n4"},
    "an initial F with Pope's method": {
        "catch": "-999 1 1 5 0.1\n2002 1 1 40 0.01\n-9999",
        "f_method": f"1\n0.9\n{SHORT}",
    },
    "power catchability": {"catchability": Q.format(3, 0, 0, 0) + lines(0, 0)},
    "a bias-adjusted floating catchability": {"catchability": Q.format(1, 0, 1, 1) + line(0)},
    "a prior on a floating catchability": {
        "catchability": Q.format(1, 0, 0, 1) + line(0, prior=(0, 0.3, 6))
    },
    "an extra SD that can be negative": {
        "catchability": Q.format(1, 1, 0, 1) + lines(0, line(0, 3))
    },
    "yearly deviations in selectivity": {
        "selectivity": lines(line(2, varies=DEVIATES), 1, SHORT, SHORT)
    },
    "age selectivity pattern 14": {
        "age_patterns": "14 0 0 0\n0 0 0 0",
        "selectivity": lines(*[0] * 5),
    },
    "retention and discarding": {
        "age_patterns": "12 1 0 0\n0 0 0 0",
        "selectivity": lines(*[1] * 6),
    },
    "curves at both length and age": {
        "length_patterns": "1 0 0 0\n0 0 0 0",
        "selectivity": lines(30, 5, 2, 1),
    },
    "a sex's selectivity as a broken line": {
        "age_patterns": "12 0 1 0\n0 0 0 0",
        "selectivity": lines(2, 1, 2, 0, -0.5, -1),
    },
    "pattern 24 with both a final value and a sex's own height": {
        "length_patterns": "24 0 3 0\n0 0 0 0",
        "age_patterns": "0 0 0 0\n0 0 0 0",
        "selectivity": lines(30, -2, 3, 3, -999, 0, 0, 0, 0, 0, 0.8),
    },
    "a random walk that repeats an estimated step": {
        "age_patterns": "17 0 0 2\n0 0 0 0",
        "selectivity": lines(0, line(1, 2), -999),
    },
    "selectivity with deviations by year and age": {
        "tags": f"1\n1 2001 2006 1 3 1 0 2 3 0 0\n{SHORT}\n-9999" + " 0" * 10 + "\n0"
    },
    "a lambda on recruitment deviations": {"lambdas": weighted("10 1 1 0 1")},
    "a lambda of 0 on catch": {"lambdas": weighted("8 1 1 0 1")},
}


@pytest.mark.parametrize("feature", FEATURES)
def test_a_feature_is_refused_by_name_and_the_rest_is_still_read(tmp_path, feature):
    (problem,) = problems(tmp_path, **FEATURES[feature])
    assert re.search(rf"\.ss, line \d+: stockdoc does not support {re.escape(feature)}", problem)


def test_everything_is_listed_at_once_with_its_line(tmp_path):
    changes = {"retrospective": "-1", "index_units": "1 1 0 0\n2 34 0 0", "curve": "2\n0\n0"}
    found = problems(tmp_path, **changes, future_recruits="2\n1", ballpark="0.3\n2003")
    assert [problem.partition(": stockdoc")[0] for problem in found] == [
        f"{tmp_path / name}.ss, line {line_of(part) + more}"
        for name, part, more in (
            ("control", "curve", 0),
            ("control", "ballpark", 1),
            ("data", "index_units", 1),
            ("forecast", "future_recruits", 0),
            ("starter", "retrospective", 0),
        )
    ]


def test_a_long_list_is_not_cut_short(tmp_path):
    fleets = range(1, 31)
    with pytest.raises(UserError) as caught:
        translate(
            write_model(
                tmp_path,
                fleets="30\n" + "\n".join(f"3 1 1 1 0 Survey{n}" for n in fleets),
                index_units="\n".join(f"{n} {100 + n} 0 0" for n in fleets),
                indices="".join(f"2003 4 {n} 1 0.2\n" for n in fleets) + "-9999",
                **dict.fromkeys(("ageing_error", "age_options", "ages"), ""),
                age_bins="0",
                catchability="".join(f"{n} 1 0 0 0 1\n" for n in fleets)
                + "-9999 0 0 0 0 0\n"
                + lines(*[0] * 30),
                **dict.fromkeys(("length_patterns", "age_patterns"), "0 0 0 0\n" * 30),
                selectivity="",
            )
        )
    assert caught.value.report().count("does not support index units") == 30


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"starter_end": "999"}, r"starter.ss, line \d+: .* 3.24 or older. Convert them"),
        ({"seasons": "1\n12\n1\n2\n1"}, "data.ss, .* If it is older, convert it"),
        ({"names": "data.ss\ncontrl.ss"}, "has no contrl.ss, .* Did you mean 'control.ss'"),
        ({"uses_weights": "1"}, "has no wtatage.ss, which control.ss asks for"),
        ({"male_cv": line(0)}, r"control.ss, line \d+: .* missing or extra number"),
        ({"control_end": "0"}, "control.ss, .* Is the file complete"),
        ({"age_patterns": "12 0 0 0\n15 0 0 2"}, "can mirror only one before it"),
        ({"steepness": line(1.5)}, f"control.ss, line {line_of('steepness')}, imported as recr"),
        (
            {"indices": "2003 4 2 0 0.2\n-9999"},
            f"data.ss, line {line_of('indices')}, .* cannot be 0",
        ),
    ],
)
def test_old_or_damaged_files_are_explained(tmp_path, changes, expected):
    assert re.search(expected, "\n".join(problems(tmp_path, **changes)))
