title: {en: Length and weight, fr: Longueur et poids}

ancova:
  length: {en: Log length, fr: Log de la longueur}
  group: {en: Intercepts of the groups, fr: Ordonnées à l’origine des groupes}
  interaction: {en: Slopes of the groups, fr: Pentes des groupes}

quantity:
  ln_a: ln a
  b: b
  sigma: σ
  f: F
  p: p

caption:
  curves:
    en: Parameters of weight (%{weight}) against length (%{length}).
    fr: Paramètres de la relation entre le poids (%{weight}) et la longueur (%{length}).
  weights: {en: Weight against length., fr: Poids selon la longueur.}
  ancova:
    en: Analysis of covariance of log weight. Each term is tested after those above it.
    fr: Analyse de covariance du logarithme du poids. Chaque terme est testé après ceux qui le précèdent.

alt:
  weights:
    en: Weight rises as length to a power from %{low} to %{high}.
    fr: Le poids croît comme la longueur élevée à une puissance de %{low} à %{high}.
