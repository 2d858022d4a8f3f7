title: {en: Average across models, fr: Moyenne des modèles}

average: {en: Average, fr: Moyenne}
in_scenario: {en: "Scenario: %{label}.", fr: "Scénario : %{label}."}
declared_models:
  en: "Declared inputs, not fitted here: %{models}."
  fr: "Valeurs déclarées en entrée, sans ajustement ici : %{models}."
defaults:
  models:
    en: "The average takes in reference points that rest on stockdoc’s defaults, since none was set for this stock (%{models})."
    fr: "La moyenne intègre des points de référence fondés sur les valeurs par défaut de stockdoc, faute de valeurs propres à ce stock (%{models})."

rule:
  inverse_variance: {en: weighted by inverse variance, fr: pondérée par l’inverse de la variance}
  pooled: {en: from their pooled draws, fr: obtenue en regroupant leurs tirages}
  inverse_sd: {en: weighted by inverse SD, fr: pondérée par l’inverse de l’écart-type}

quantity:
  msy_weight: {en: "%{term.msy} by weight", fr: "%{term.msy} en poids"}
  ssb_msy: "%{term.ssb}~%{term.msy}~"
  weight: {en: Weight, fr: Poids}
  between_sd: {en: SD between models, fr: Écart-type entre modèles}
  independent_se: {en: Standard error with independent errors, fr: Erreur type si les erreurs sont indépendantes}
  shared_se: {en: Standard error with shared errors, fr: Erreur type si les erreurs sont communes}

header:  # short, so that three models and their average fit across a page
  median: {en: Median, fr: Méd.}
  estimate: {en: Value, fr: Valeur}
  sd: {en: SD, fr: É.-T.}
  between_sd: "%{quantity.between_sd}"
  errors: {en: "Standard error, if errors are", fr: Erreur type si les erreurs sont}
  independent_se: {en: independent, fr: indépendantes}
  shared_se: {en: shared, fr: communes}

caption:
  comparison:
    en: The average and its standard deviation (SD) under each scenario.%{cautions}
    fr: La moyenne et son écart-type (É.-T.) selon le scénario.%{cautions}
  average:
    en: Each model’s median and standard deviation (SD), and their average, %{rule}.%{scenario} A quantity that one model alone estimates passes through unchanged.%{cautions}
    fr: Médiane et écart-type (É.-T.) de chaque modèle, et leur moyenne, %{rule}.%{scenario} Une grandeur qu’un seul modèle estime est reprise telle quelle.%{cautions}
  weights:
    en: Each model’s weight in the average, %{rule}.%{scenario}
    fr: Poids de chaque modèle dans la moyenne, %{rule}.%{scenario}
  members:
    en: The models and their average, %{rule}.%{scenario} Bars are 95% intervals.%{cautions}
    fr: Les modèles et leur moyenne, %{rule}.%{scenario} Les barres sont les intervalles à 95 %.%{cautions}

alt:
  members:
    en: For %{quantity}, the models range from %{low} to %{high}, and their average is %{average}.
    fr: "%{quantity} : les modèles vont de %{low} à %{high}, et leur moyenne vaut %{average}."
