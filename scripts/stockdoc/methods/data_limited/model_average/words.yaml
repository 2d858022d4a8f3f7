title: {en: Average across models, fr: Moyenne des modèles}

average: {en: Average, fr: Moyenne}
in_scenario: {en: "Scenario: %{label}.", fr: "Scénario : %{label}."}
declared_models:
  en: "Declared inputs, not fitted here: %{models}."
  fr: "Valeurs déclarées en entrée, sans ajustement ici : %{models}."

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

note:
  inverse_sd:
    en: The “SD” of an average weighted by inverse SD is not a valid standard error. It understates the uncertainty, so no interval is given.
    fr: L’« écart-type » d’une moyenne pondérée par l’inverse de l’écart-type n’est pas une erreur type valide. Il sous-estime l’incertitude; aucun intervalle n’est donc donné.
  all_declared:
    en: The models’ results are declared inputs, not fitted here, so this checks the averaging alone.
    fr: Les résultats des modèles sont déclarés en entrée, sans ajustement ici; seul le calcul de la moyenne est donc vérifié.
  declared:
    en: "%{unit}: its results are declared inputs, not fitted here, so for this model only the averaging is checked."
    fr: "%{unit} : ses résultats sont déclarés en entrée, sans ajustement ici; pour ce modèle, seul le calcul de la moyenne est vérifié."
  disagree:
    en: "%{unit}: the 95% intervals of two models do not overlap. An average hides that conflict and does not resolve it."
    fr: "%{unit} : les intervalles à 95 % de deux modèles ne se recoupent pas. Une moyenne masque ce désaccord sans le résoudre."
  fixed:
    en: "%{unit} holds %{name} fixed, and so is left out of its average."
    fr: "%{unit} : la valeur de %{name} y est fixée et n’entre donc pas dans la moyenne."
  not_averaged:
    en: "%{unit}: these declared rows are in no average (%{names})."
    fr: "%{unit} : ces lignes déclarées n’entrent dans aucune moyenne (%{names})."
