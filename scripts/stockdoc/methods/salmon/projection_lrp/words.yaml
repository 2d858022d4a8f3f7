title: {en: "Projection %{term.lrp}", fr: "%{term.lrp} de projection"}
not_reached: {en: not reached, fr: non atteint}

quantity:
  lrp_smooth: {en: Smooth curve, fr: Courbe lissée}
  lrp_closest_bin: {en: Closest bin, fr: Classe la plus proche}
  exploitation_rate: {en: Exploitation rate, fr: Taux d’exploitation}

lrp:
  projection:
    en: The projection %{term.lrp}, at which all units are above their benchmarks with a probability of %{probability}, is %{lrp} spawners.
    fr: Le %{term.lrp} de projection, auquel toutes les unités dépassent leur point de référence avec une probabilité de %{probability}, est de %{lrp} géniteurs.
  not_reached:
    en: "There is no projection %{term.lrp}: a probability of %{probability} is not reached from below at any projected abundance."
    fr: "Il n’y a pas de %{term.lrp} de projection : la courbe ne franchit la probabilité de %{probability} à aucune abondance projetée."

input:
  parameters: {en: the parameters, fr: paramètres}
  unit_values: {en: the units’ values, fr: valeurs des unités}
  correlations: {en: the correlations, fr: corrélations}
  survival: {en: past survival, fr: survie passée}
  exploitation: {en: past exploitation, fr: exploitation passée}
  age_history: {en: past age proportions, fr: proportions par âge passées}
  pool: {en: the pooled counts, fr: effectifs regroupés}

header:
  share_undefined: {en: No benchmark, fr: Sans seuil}
  mc_error: {en: Error, fr: Erreur}
  at_age: {en: Proportion at age, fr: Proportion selon l’âge}
  age_sd: τ
  ln_alpha: ln α
  ln_alpha_uncorrected: {en: Uncorrected ln α, fr: ln α non corrigé}
  sigma: σ~R~
  beta: β
  gamma: γ
  initial_spawners: {en: Initial spawners, fr: Géniteurs initiaux}
  other: {en: Other unit, fr: Autre unité}
  correlation: {en: Correlation, fr: Corrélation}
  rate: {en: Rate, fr: Taux}
  series: {en: Series, fr: Série}
  batch: {en: Batch, fr: Lot}
  bin: {en: Bin, fr: Classe}
  cases: {en: Cases, fr: Cas}
  successes: {en: Successes, fr: Succès}

axis:
  projection_year: {en: Scored year, fr: Année retenue}
  unit_trials: {en: Units in trials, fr: Unités des essais}

panel:
  past_rates: {en: Observed, fr: Taux observés}
  future_rates: {en: Projected, fr: Taux projetés}

legend:
  lrp: "%{term.lrp}, p = %{p}"
  bins: {en: Bins, fr: Classes}
  smooth: "%{quantity.lrp_smooth}"
  fell: {en: "Fell to %{term.s_gen} or below", fr: "Descendue à %{term.s_gen} ou moins"}
  stayed: {en: Stayed above it, fr: Restée au-dessus}
  projected_mean: {en: Projected mean, fr: Moyenne projetée}
  between_years: {en: Between years, fr: Entre les années}
  between_units: {en: Between units, fr: Entre les unités}

caption:
  unit_settings:
    en: Each unit’s values in the base projection. Parameters are medians where there are draws, and τ is the variability of age at return.
    fr: Valeurs de chaque unité dans la projection de base. Les paramètres sont des médianes lorsqu’il y a des tirages, et τ est la variabilité de l’âge au retour.
  lrps:
    en: Projection %{term.lrp} in total spawners at each probability p, with its Monte Carlo standard error. Any last column is the share of trials in which a unit cannot replace itself; it then has no benchmark, and counts as below it.
    fr: "%{term.lrp} de projection en total de géniteurs pour chaque probabilité p, avec son erreur type de Monte-Carlo. La dernière colonne, s’il y a lieu, est la part des essais où une unité ne se remplace pas; sans point de référence, elle compte comme étant en dessous."
  rules:
    en: The base case’s %{term.lrp} by the smooth curve and by the closest bin, each with its Monte Carlo standard error.
    fr: "%{term.lrp} du cas de base selon la courbe lissée et selon la classe la plus proche, chacun avec son erreur type de Monte-Carlo."
  curves:
    en: "%{topic}: the projected probability that all units are above %{term.s_gen}, against total spawners."
    fr: "%{topic} : probabilité projetée que toutes les unités dépassent %{term.s_gen}, selon le total des géniteurs."
  against_spawners: &against
    en: Observed total spawners against the projection %{term.lrp}.
    fr: Total observé des géniteurs, comparé au %{term.lrp} de projection.
  against_lrp: *against
  trajectories:
    en: "%{scenario}: projected spawners of each unit in the scored years."
    fr: "%{scenario} : géniteurs projetés de chaque unité pendant les années retenues."
  projected_correlations:
    en: Correlations between the spawners of pairs of units, within single trials and in any observed series. Boxes are quartiles, and whiskers reach the 5th and 95th percentiles.
    fr: Corrélations entre les géniteurs des paires d’unités, dans chaque essai et dans les séries observées. Les boîtes sont les quartiles, et les moustaches atteignent les 5^e^ et 95^e^ centiles.
  trial_parameters:
    en: "%{scenario}: parameters of the units that did and did not fall to their benchmark during a trial."
    fr: "%{scenario} : paramètres des unités qui sont descendues ou non à leur point de référence pendant un essai."
  exploitation:
    en: Exploitation rates behind the base projection.
    fr: Taux d’exploitation sous-jacents à la projection de base.

alt:
  curves: &span
    en: At the first probability, the %{term.lrp} runs from %{low} to %{high} spawners across the scenarios.
    fr: À la première probabilité, le %{term.lrp} va de %{low} à %{high} géniteurs selon le scénario.
  against_spawners: *span
  against_lrp: "%{status}"
  trajectories:
    en: In the last year, the units’ medians run from %{low} to %{high} spawners.
    fr: La dernière année, les médianes des unités vont de %{low} à %{high} géniteurs.
  projected_correlations:
    en: The median correlations run from %{min} to %{max}.
    fr: Les corrélations médianes vont de %{min} à %{max}.
  trial_parameters:
    en: Two pairs of histograms. In all, %{share} of the units fell to their benchmark.
    fr: Deux paires d’histogrammes. En tout, %{share} des unités sont descendues à leur point de référence.
  exploitation:
    en: The projected rates have a mean of %{rate}.
    fr: Les taux projetés ont une moyenne de %{rate}.
