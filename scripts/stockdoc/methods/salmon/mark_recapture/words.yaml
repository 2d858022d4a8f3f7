title: {en: Mark-recapture estimates, fr: Estimations par marquage-recapture}

quantity:
  corrected: {en: Corrected, fr: Corrigée}
  expanded: {en: Expanded, fr: Extrapolée}
  corrected_expanded: {en: Corrected and expanded, fr: Corrigée et extrapolée}
  reference: {en: Reference series, fr: Série de référence}
  dropout_rate: {en: Dropout rate, fr: Taux de décrochage}

input:
  estimates: {en: the uncorrected estimates, fr: estimations brutes}
  dropout: {en: the dropout rates, fr: taux de décrochage}
  reference: {en: the reference series, fr: série de référence}

header:
  uncorrected: {en: Raw, fr: Brute}
  unexpanded: {en: Tagging period, fr: Période de marquage}
  with_expansion: {en: Whole run, fr: Remonte entière}
  expansion: {en: Share missed, fr: Part manquée}
  expanded: {en: Expanded, fr: Extrapolée}
  period: {en: Years, fr: Années}
  first_year: {en: First year, fr: Première année}
  last_year: {en: Last year, fr: Dernière année}
  rate: {en: Dropout rate, fr: Taux de décrochage}
  tagged: {en: Fish followed, fr: Poissons suivis}

legend:
  reference: {en: "Reference series ± %{n} SD", fr: "Série de référence ± %{n} écarts-types"}

caption:
  dropout:
    en: Share of tagged fish that never reach the recapture area.
    fr: Part des poissons marqués qui n’atteignent jamais la zone de recapture.
  dropout_rates:
    en: Uncertainty in the dropout rates, by the normal approximation. A dashed line is a rate with no sample size.
    fr: Incertitude des taux de décrochage, selon l’approximation normale. Un trait tireté indique un taux sans taille d’échantillon.
  estimates:
    en: Mark-recapture estimates, in fish, before and after correction.
    fr: Estimations par marquage-recapture, en poissons, avant et après correction.
  series:
    en: Mark-recapture estimates for the tagging period, before and after correction.
    fr: Estimations par marquage-recapture pour la période de marquage, avant et après correction.

alt:
  dropout_rates:
    en: The rates lie between %{min} and %{max}.
    fr: Les taux sont compris entre %{min} et %{max}.
  series:
    en: The corrected estimates range from %{low} in %{low_year} to %{high} in %{high_year}.
    fr: Les estimations corrigées vont de %{low} en %{low_year} à %{high} en %{high_year}.
