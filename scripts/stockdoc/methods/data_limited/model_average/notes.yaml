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
