"""What the words in a header suggest that its column is, in English or French."""

import difflib
import re
from collections.abc import Iterable

from stockdoc.inputs.schema import fold


def _any_of(words: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W\d])(?:{words})(?![^\W\d])")


TOTAL = _any_of(
    "(?:sub|sous)?total[es]?|totaux|tot|sum|somme|all|tous|toutes|combined|overall|ensemble"
)
STATISTIC = _any_of(
    "mean|average|avg|moyenne|moy|median|mediane|min|minimum|max|maximum|sd|stdev|std|se|cv|"
    "geomean|ecart type"
)
SAMPLE_SIZE = _any_of(
    "n|n ?(?:eff|samp|fish|aged)|ess|samp ?size|(?:effective )?sample size|number aged|"
    "taille d.echantillon"
)
ERROR = _any_of("cv|sd|se|std|stdev|stderr|sigma|var|variance|error|erreur|deviation|ecart")
SCALE = re.compile(r"%|000|10 ?\^?[36]|thousand|mill[ie]|hundred|percent|pour ?cent")
# Columns that stand beside those of the fleets or series, and are not one of them.
NO_SERIES = _any_of(
    r"n|id|no|row|^x$|unnamed:? ?\d+|^\.\.\.\d+|year|annee|season|saison|month|mois|day|jour|date|"
    "source|ref|reference|flag|status"
)
NO_CATCH = _any_of(
    "tac|quota|limit|limite|effort|cpue|pue|index|indice|biomass|biomasse|price|prix|value|valeur|"
    "vessels|boats|navires|licen[cs]es|permis|trips|days|jours|hours|heures|hooks|temperature|"
    "abundance|abondance|ssb|spawners|recruits"
)
NO_INDEX = _any_of(
    "catch|catches|landings|harvest|discards|prises|captures|debarquements|effort|tac|quota"
)
MAYBE_NO_CATCH = _any_of("survey|releve|weight|poids|length|longueur|depth|rate|taux|f")
# Columns that may restate another, in other units or as its limits.
RESTATED = _any_of(
    "lower|upper|low|high|lo|hi|lwr|upr|lcl|ucl|ci|estimate|pct|share|proportion|cumulative|"
    "t|mt|kt|kg|lbs?|tonnes|tons|pounds|numbers?|pieces|log|ln"
)
SERIES_NAMES = "fleet|fishery|gear|survey|series|flotte|flottille|pecherie|engin|releve|serie"
# Other names for the columns that a table may lack, which would change a result if ignored.
SYNONYMS = {
    name: _any_of(words)
    for name, words in {
        "fleet": SERIES_NAMES,
        "fishery": SERIES_NAMES,
        "series": SERIES_NAMES,
        "area": "zone|region|division|secteur|superficie",
        "unit": "units|unite|cu|stock|population",
        "sex": "sexe|gender",
        "timing": "month|mois|season|saison",
        "landed": "landings?|catch|debarquements?|prises",
        "discarded": "discards?|released|rejets?",
        "used": "use|include|included|exclude|excluded",
        "bias": "biais",
        "fecundity": "eggs|fecondite",
    }.items()
}
UNIT = _any_of(
    "t|mt|kt|kg|g|lbs?|tonnes?|tons?|pounds|fish|poissons|numbers?|nombres?|no|nb|pieces"
)
BRACKETS = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]$")


def unit_in(header: str) -> str:
    """t, for 'Catch (t)'. Other words in brackets may be part of a name."""
    text = fold(match[1]) if (match := BRACKETS.search(header)) else ""
    return text if UNIT.search(text) or SCALE.search(text) else ""


def without_unit(header: str) -> str:
    return (BRACKETS.sub("", header) or header) if unit_in(header) else header


def _is_mistyped(text: str, name: str) -> bool:
    """Two letters swapped, or one wrong, which difflib misses in a short name."""
    if len(text) != len(name) or len(name) < 2:
        return False
    wrong = sum(typed != right for typed, right in zip(text, name, strict=True))
    return sorted(text) == sorted(name) or (wrong == 1 and (len(name) > 2 or text[0] == name[0]))


def resembled(header: str, names: Iterable[str], is_raw: bool = False) -> str | None:
    """The name of which this header may be a misspelling. Raw records must come closer."""
    text, by_fold = fold(header), {fold(name): name for name in names}
    if close := difflib.get_close_matches(text, by_fold, 1, 0.8 if is_raw else 0.75):
        return by_fold[close[0]]
    if is_raw:
        return None
    for folded, name in by_fold.items():
        if _is_mistyped(text, folded) or _any_of(re.escape(folded)).search(text):
            return name
    return None
