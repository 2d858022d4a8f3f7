title: {en: Surplus production model, fr: Modèle de production excédentaire}
index_span:
  en: "%{name} (%{first}–%{last}; values: %{count})"
  fr: "%{name} (%{first}–%{last}; valeurs : %{count})"

status:
  posterior:
    en: >-
      At the start of %{year}, the median stock is %{ratio} times %{of}, in the %{zone} zone. The probability is %{critical} for the critical zone, %{cautious} for the cautious zone and %{usr} for the healthy zone; that of being above the %{term.lrp} is %{lrp}.
    fr: >-
      Au début de %{year}, le stock médian vaut %{ratio} fois %{of}, dans la zone %{zone}. La probabilité est de %{critical} pour la zone critique, de %{cautious} pour la zone de prudence et de %{usr} pour la zone saine; celle de dépasser le %{term.lrp} est de %{lrp}.
  mode:
    en: At the start of %{year}, the stock at the mode is %{ratio} times %{of}, in the %{zone} zone.
    fr: Au début de %{year}, le stock au mode vaut %{ratio} fois %{of}, dans la zone %{zone}.

prior:
  flat: {en: Flat on the log scale, fr: Uniforme sur l’échelle logarithmique}

quantity:
  r: r
  shape: n
  initial_depletion: P~0~
  process_sd: σ
  observation_sd: τ
  catchability: q
  depletion: P
  f: F
  process_deviation: {en: Process error, fr: Erreur de processus}
  nll_process: {en: Process, fr: Processus}
  p_above_lrp: P(stock > %{term.lrp})
  p_above_usr: P(stock > %{term.usr})
  p_above_msy_stock: {en: "P(stock > stock at %{term.msy})", fr: "P(stock > stock au %{term.msy})"}
  p_above_current: {en: P(stock > current stock), fr: P(stock > stock actuel)}
  p_f_below_f_msy: P(F < F~%{term.msy}~)

axis:
  production: {en: "Surplus production (%{unit})", fr: "Production excédentaire (%{unit})"}

legend:
  at_msy: {en: "At %{term.msy}", fr: "Au %{term.msy}"}
  curve: {en: Production curve, fr: Courbe de production}
  yearly: {en: Each year’s production, fr: Production de chaque année}

caption:
  priors:
    en: "The prior or the fixed value of each parameter in the base case. Unit of K: %{unit}."
    fr: "Loi a priori ou valeur fixe de chaque paramètre du cas de base. Unité de K : %{unit}."
  parameters:
    en: "Estimated parameters of the surplus production model. Unit of K: %{unit}."
    fr: "Paramètres estimés du modèle de production excédentaire. Unité de K : %{unit}."
  derived:
    en: "Reference points and status from the surplus production model. P is the stock over K. Unit of stocks and yields: %{unit}."
    fr: "Points de référence et état du stock selon le modèle de production excédentaire. P est le rapport du stock à K. Unité des stocks et des rendements : %{unit}."
  history:
    en: The catch, the stock at the start of each year, and fishing (%{fit}).
    fr: Prises, stock au début de chaque année et pression de pêche (%{fit}).
  overview:
    en: The catch, and the stock with its 95% interval. Each index is divided by its catchability.
    fr: Prises, et stock avec son intervalle à 95 %. Chaque indice est divisé par sa capturabilité.
  status:
    en: The stock and fishing over their values at %{term.msy}, with 95% intervals.
    fr: Stock et pression de pêche rapportés à leur valeur au %{term.msy}, avec les intervalles à 95 %.
  production:
    en: The production curve at the mode with each year’s change in the stock plus its catch, and the process errors with 95% intervals. A run of errors of one sign suggests a change in productivity.
    fr: Courbe de production au mode avec la variation annuelle du stock augmentée des prises, et erreurs de processus avec leurs intervalles à 95 %. Une suite d’erreurs de même signe suggère un changement de productivité.
  phases:
    en: The path of the stock and of fishing. The cross spans the 95% intervals of the latest year.%{cut}
    fr: Trajectoire du stock et de la pression de pêche. La croix couvre les intervalles à 95 % de la dernière année.%{cut}
  pairs:
    en: Posterior draws, two quantities at a time, without the far upper tails. Numbers are Spearman’s rank correlations over all draws.
    fr: Tirages a posteriori, par paires de grandeurs, sans les valeurs les plus élevées. Les nombres sont les corrélations de rang de Spearman sur tous les tirages.
  outlook:
    en: The recent and projected stock under constant catches, with 95% intervals.
    fr: Stock récent et projeté selon des prises constantes, avec les intervalles à 95 %.
  index_errors:
    en: Errors of the indices at the mode, estimated part included. Residuals are in SDs. The stock follows the indices in part, so their root mean square should be somewhat below 1.
    fr: Erreurs des indices au mode, part estimée comprise. Les résidus sont en écarts-types. Comme le stock suit en partie les indices, leur moyenne quadratique devrait être un peu inférieure à 1.
  comparison:
    en: "%{topic}: parameters, reference points and status (%{fit}). Unit of stocks and yields: %{unit}."
    fr: "%{topic} : paramètres, points de référence et état du stock (%{fit}). Unité des stocks et des rendements : %{unit}."
  scenario_series:
    en: "%{topic}: the stock and fishing (%{fit})."
    fr: "%{topic} : stock et pression de pêche (%{fit})."

alt:
  overview:
    en: The stock is highest in %{high_year}, at %{high} %{unit}, and lowest in %{low_year}, at %{low}.
    fr: Le stock est maximal en %{high_year} (%{high} %{unit}) et minimal en %{low_year} (%{low}).
  status:
    en: "%{quantity} ranges from %{low} in %{low_year} to %{high} in %{high_year}."
    fr: "%{quantity} va de %{low} en %{low_year} à %{high} en %{high_year}."
  production:
    en: The curve peaks at %{msy} %{unit} a year, at a stock of %{stock}.
    fr: La courbe culmine à %{msy} %{unit} par an, pour un stock de %{stock}.
  outlook:
    en: The final median stock is between %{low} and %{high} %{unit}, depending on the catch.
    fr: Le stock médian final se situe entre %{low} et %{high} %{unit} selon les prises.
  scenario_series:
    en: Across these runs, %{quantity} ranges from %{low} to %{high}.
    fr: D’un ajustement à l’autre, %{quantity} va de %{low} à %{high}.
