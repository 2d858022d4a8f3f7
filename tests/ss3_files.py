"""The input files of a small invented Stock Synthesis model, in parts that a test can replace."""


def line(value, phase=-1, bounds=(-2000, 2000), prior=(0, 0, 0), varies="0 0 0 0 0 0 0"):
    """`prior` is its mean, SD and type."""
    return " ".join(map(str, (*bounds, value, *prior, phase, varies)))


def lines(*values):
    return "\n".join(value if isinstance(value, str) else line(value) for value in values)


STARTER = {
    "names": "data.ss\ncontrol.ss",
    "values": "0",
    "reports": "0\n1\n0\n0\n0",
    "all_priors": "1",
    "soft_bounds": "0\n1",
    "last_phase": "10",
    "errors": "0\n1\n0\n-1\n-2\n0\n0.0001",
    "retrospective": "0",
    "depletion": "0\n1\n1\n1",
    "f_report": "3\n0",
    "starter_end": "0\n0\n3.30",
}
DATA = {
    "years": "#C An invented stock\n2001 #_StartYr\n2006",
    "seasons": "1\n12\n2",
    "spawning": "1",
    "sexes_and_ages": "2\n4",
    "areas": "1",
    "fleets": "2\n1 -1 1 1 0 Trawl\n3 1 1 1 0 Spring",
    "catch": "-999 1 1 0 0.01\n2002 1 1 40.5 0.01\n2006 1 1 60 0.01\n-9999 0 0 0 0",
    "index_units": "1 1 0 0\n2 0 0 0",
    "indices": "2003 4 2 120 0.2\n2004 4 -2 999 0.2\n2005 4 2 90 0.3\n-9999 1 1 1 1",
    "discards": "0",
    "body_sizes": "0",
    "length_bins": "2\n2\n10\n60",
    "lengths": "0",
    "age_bins": "3\n1 2 3",
    "ageing_error": "1\n-1 -1 2.4 3.5 4.5\n0.1 0.2 0.3 0.4 0.5",
    "age_options": "-1 0.0001 0 0 0 0 1\n-1 0.0001 0 0 0 0 1\n1",
    "ages": "2005 7 1 3 0 1 -1 -1 20 1 2 3 0 4 0\n2003 4 2 2 0 1 -1 -1 9 7 7 7 1 1 2\n-9999 0",
    "sizes_at_age": "0",
    "environment": "0",
    "last": "0\n0\n0\n0\n999",
}
CONTROL = {
    "uses_weights": "0",
    "platoons": "1\n1",
    "settlement": "4\n1\n1\n0\n1 1 1 0",
    "blocks": "1\n2\n2001 2002 2003 2004\n1\n1 1 1 1 1",
    "mortality_type": "0",
    "growth_model": "1\n1\n4\n-998\n0",
    "spread": "0\n0",
    "maturity_option": "1\n1",
    "fecundity_option": "1\n0",
    "offsets": "1",
    "female_m": line(0.4),
    "female_growth": lines(20, 45, 0.4),
    "female_cv": lines(0.1, 0.1),
    "weight_and_maturity": lines(1e-5, 3, 30, -0.5),
    "fecundity": lines(1, 0),
    "male_m": line(0),
    "male_growth": lines(0, 0, 0),
    "male_cv": lines(0, 0),
    "male_weight": lines(1e-5, 3, 1),  # and growth by cohort
    "female_share": line(0.5),
    "seasonal": "0 0 0 0 0 0 0 0 0 0",
    "curve": "3\n0\n0",
    "ln_r0": line(7, 1, (3, 12)),
    "steepness": line(0.7),
    "sigma_r": line(0.5),
    "regime": lines(0, 0),
    "deviations": "1\n2001\n2005\n2",
    "advanced": "0",
    "ballpark": "0.3\n-2001",
    "f_method": "3\n2.9\n4",
    "catchability": "2 1 0 0 0 1\n-9999 0 0 0 0 0\n" + line(0),
    "length_patterns": "0 0 0 0\n0 0 0 0",
    "age_patterns": "12 0 0 0\n15 0 0 1",
    "selectivity": lines(line(2, 2, (0, 4)), 1),
    "tags": "0\n0",
    "adjustments": "-9999 0 0",
    "lambda_options": "4\n1",
    "lambdas": "-9999 0 0 0 0",
    "control_end": "0\n999",
}
FORECAST = {
    "benchmarks": "1\n2\n0.45\n0.35\n0 0 0 0 -2 0 0 0 0 0\n1",
    "forecast": "1\n2\n1\n0 0 0 0 0 0\n0\n1\n0.4\n0.1\n1\n3\n3",
    "future_recruits": "0\n1",
    "caps": "0\n2050\n0\n0\n-1\n-1\n1\n2\n-9999 -1\n-9999 -1\n-9999 -1",
    "future_catch": "2\n-9999 0 0 0\n999",
}
FILES = {"starter.ss": STARTER, "data.ss": DATA, "control.ss": CONTROL, "forecast.ss": FORECAST}


def write_model(folder, **changes):
    assert changes.keys() <= {name for parts in FILES.values() for name in parts}
    folder.mkdir(exist_ok=True)
    for name, parts in FILES.items():
        (folder / name).write_text("\n".join(changes.get(key, text) for key, text in parts.items()))
    return folder


def line_of(part):
    """The line on which an unchanged part starts in its file."""
    parts = next(parts for parts in FILES.values() if part in parts)
    before = [*parts.values()][: [*parts].index(part)]
    return 1 + sum(text.count("\n") + 1 for text in before)
