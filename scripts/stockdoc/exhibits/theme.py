"""The one look of all figures. The colours are Okabe and Ito's, which colour-blind readers can tell
apart.
"""

from typing import Any

WIDTH = 6.5  # inches
TALLEST = 7.8  # inches, which leaves room for a caption
DPI = 200
FONT = "Liberation Sans"

BLUE, ORANGE, GREEN, RED = "#0072B2", "#E69F00", "#009E73", "#D55E00"
PURPLE, SKY, YELLOW, BLACK, GREY = "#CC79A7", "#56B4E9", "#F0E442", "#000000", "#777777"
SERIES = (BLUE, ORANGE, PURPLE, SKY, GREEN, RED, YELLOW, GREY)
SEXES = {"both": BLUE, "female": ORANGE, "male": BLUE}
DASHES = ("-", "--", ":", "-.")
LOWER_BENCHMARK, UPPER_BENCHMARK = "#C1121F", GREEN

SETTINGS: dict[Any, Any] = {
    "font.family": [FONT, "DejaVu Sans"],
    "font.size": 9,
    "mathtext.default": "regular",
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    "axes.titley": 1,  # or it is searched for at every step of the layout
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.xmargin": 0.015,
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "grid.color": "#E6E6E6",
    "lines.linewidth": 1.3,
    "lines.markersize": 3.5,
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
}


def colour(position: int) -> str:
    return SERIES[position % len(SERIES)]


def line(position: int, **more: Any) -> dict[str, Any]:
    """A colour and a dash pattern, so that colour is never the only cue."""
    dashes = DASHES[(position + position // len(SERIES)) % len(DASHES)]
    return {"color": colour(position), "linestyle": dashes, **more}
