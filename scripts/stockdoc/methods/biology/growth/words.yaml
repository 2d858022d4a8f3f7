title: {en: Growth, fr: Croissance}

quantity:
  linf: L∞
  k: K
  t0: t~0~
  sigma: σ
  winf: W∞
  k_weight: K~W~
  t0_weight: t~0,W~
  sigma_weight: σ~W~
  weighed: {en: Fish weighed, fr: Poissons pesés}
  outliers_weight: {en: Outliers removed, fr: Valeurs aberrantes retirées}

caption:
  length_curves:
    en: Parameters of growth in length (%{unit}).
    fr: Paramètres de la croissance en longueur (%{unit}).
  weight_curves:
    en: Parameters of growth in weight (%{unit}), for the fish that were weighed.
    fr: Paramètres de la croissance en poids (%{unit}), pour les poissons pesés.
  lengths: {en: Length at age., fr: Longueur selon l’âge.}
  weights: {en: Weight at age., fr: Poids selon l’âge.}

alt:
  lengths: &level
    en: The curves level off at %{low} to %{high} %{unit}.
    fr: Les courbes plafonnent entre %{low} et %{high} %{unit}.
  weights: *level
