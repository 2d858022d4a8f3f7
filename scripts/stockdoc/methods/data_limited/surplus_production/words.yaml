title: {en: Surplus production model, fr: Modèle de production excédentaire}
index_span:
  en: "%{name} (%{first}–%{last}; values: %{count})"
  fr: "%{name} (%{first}–%{last}; valeurs : %{count})"

status:
  posterior:
    en: >-
      At the start of %{year}, the median stock is %{ratio} times %{of}, in the %{zone} zone. It is above the %{term.lrp} with probability %{lrp}, and above the %{term.usr} with probability %{usr}.
    fr: >-
      Au début de %{year}, le stock médian vaut %{ratio} fois %{of}, dans la zone %{zone}. Il dépasse le %{term.lrp} avec une probabilité de %{lrp}, et le %{term.usr} avec une probabilité de %{usr}.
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

note:
  reconstructed:
    en: An index (%{unit}) was reconstructed, not observed. What is fitted to it illustrates the method, and is not advice.
    fr: Un indice (%{unit}) a été reconstitué, et non observé. Ce qui y est ajusté illustre la méthode et ne constitue pas un avis.
  fished_before:
    en: The stock is taken to be unfished in %{year}, but there were catches before then. Give initial_depletion, or start earlier.
    fr: Le stock est supposé inexploité en %{year}, alors qu’il y a eu des prises auparavant. Indiquer initial_depletion ou commencer plus tôt.
  index_years_left_out:
    en: "Index values outside the model’s years were left out: %{years}."
    fr: "Les valeurs d’indice hors des années du modèle ont été écartées : %{years}."
  too_short:
    en: An index (%{unit}) has too few values to say anything about the stock, and was left out.
    fr: Un indice (%{unit}) compte trop peu de valeurs pour renseigner sur le stock; il a été écarté.
  sd_filled:
    en: An index (%{unit}) has no SD in %{years}, so its largest was used there.
    fr: Un indice (%{unit}) n’a pas d’écart-type en %{years}; le plus grand de ses écarts-types y a été utilisé.
  repeats_prior:
    en: The posterior of %{name} only repeats its prior, so its value is assumed and not estimated.
    fr: La loi a posteriori de %{name} ne fait que répéter sa loi a priori; sa valeur est donc supposée, et non estimée.
  no_upper_limit:
    en: The posterior of K reaches far into the upper tail of its prior, so the prior helps to set how large the stock could be. Try a wider one.
    fr: La loi a posteriori de K s’étend loin dans la queue supérieure de sa loi a priori, qui contribue donc à limiter la taille possible du stock. En essayer une plus large.
  against_bound:
    en: The posterior of %{name} sits against its bound of %{bound}, so the results depend on that bound. Widen it, or justify it.
    fr: La loi a posteriori de %{name} bute contre sa borne de %{bound}; les résultats dépendent donc de cette borne. L’élargir ou la justifier.
  catch_short:
    mode:
      en: At the mode, the stock is too small to yield the catch of %{years}. Check the units, and the prior of K.
      fr: Au mode, le stock est trop petit pour fournir les prises de %{years}. Vérifier les unités et la loi a priori de K.
    posterior:
      en: "In %{percent}% of draws, the stock cannot yield the catch of one of these years: %{years}."
      fr: "Dans %{percent} % des tirages, le stock ne peut fournir les prises de l’une de ces années : %{years}."
