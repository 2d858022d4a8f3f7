title: {en: "Logistic %{term.lrp}", fr: "%{term.lrp} logistique"}

quantity:
  lrp_mixed: {en: "%{term.lrp} with uncertain benchmarks", fr: "%{term.lrp} avec points de référence incertains"}
  lrp_retrospective: {en: "Retrospective %{term.lrp}", fr: "%{term.lrp} rétrospectif"}
  status_ratio: {en: "Generational mean / %{term.lrp}", fr: "Moyenne générationnelle / %{term.lrp}"}
  box_tidwell_p: {en: Box-Tidwell p, fr: p de Box-Tidwell}
  max_abs_deviance_residual: {en: Largest deviance residual, fr: Plus grand résidu de déviance}
  lag1_autocorrelation: {en: Lag-1 autocorrelation, fr: Autocorrélation d’ordre 1}
  wald_p: {en: Wald p of the slope, fr: p de Wald de la pente}
  goodness_of_fit_p: {en: Likelihood-ratio p, fr: p du rapport de vraisemblance}
  pseudo_r2: Pseudo-R^2^
  sample_size: {en: Years fitted, fr: Années ajustées}
  minimum_sample_size: {en: Years advised, fr: Années recommandées}
  hit_ratio: {en: Hit ratio, fr: Taux de réussite}
  hit_ratio_loo: {en: Leave-one-out hit ratio, fr: Taux de réussite en validation croisée}
  histories: {en: Distinct histories, fr: Historiques distincts}
  share_constant: {en: Draws with a constant history, fr: Tirages à historique constant}
  share_separated: {en: Draws with a separated history, fr: Tirages à historique séparé}

lrp:
  logistic:
    en: The logistic %{term.lrp}, at which all units are above their benchmarks with a probability of %{probability}, is %{lrp} spawners.
    fr: Le %{term.lrp} logistique, auquel toutes les unités dépassent leur point de référence avec une probabilité de %{probability}, est de %{lrp} géniteurs.
  rejected:
    en: The logistic regression fails its diagnostics, so its %{term.lrp} of %{lrp} spawners should not be used.
    fr: La régression logistique échoue aux diagnostics; son %{term.lrp} de %{lrp} géniteurs ne devrait donc pas être utilisé.

header:
  likelihood: {en: Maximum likelihood, fr: Maximum de vraisemblance}
  fixed: {en: Benchmarks fixed, fr: Points de référence fixes}
  mixed: {en: Benchmarks uncertain, fr: Points de référence incertains}

legend:
  years: {en: Years, fr: Années}
  last_year: {en: Last year, fr: Dernière année}
  units_kept: {en: "Units kept: %{n}", fr: "Unités retenues : %{n}"}

caption:
  against_spawners:
    en: Observed total spawners against the logistic %{term.lrp}.
    fr: Total observé des géniteurs, comparé au %{term.lrp} logistique.
  lrps:
    en: Logistic %{term.lrp} in total spawners at each probability p, with 95% limits by the delta method. A dash means that there is none.
    fr: "%{term.lrp} logistique en total de géniteurs pour chaque probabilité p, avec ses limites à 95 % par la méthode delta. Un tiret indique qu’il n’y en a pas."
  posterior_lrps:
    en: Posterior medians and 95% intervals of the logistic %{term.lrp}, with the benchmarks fixed and, where they have draws, with their uncertainty.
    fr: Médianes a posteriori et intervalles à 95 % du %{term.lrp} logistique, avec des points de référence fixes et, s’ils ont des tirages, avec leur incertitude.
  diagnostics:
    en: Diagnostics of the logistic regressions. Hit ratios are at the probability in brackets.
    fr: Diagnostics des régressions logistiques. Les taux de réussite correspondent à la probabilité entre parenthèses.
  curves:
    en: Years in which all units were (1) or were not (0) above their benchmarks, against total spawners, with any fitted curve and its %{term.lrp}.
    fr: Années où toutes les unités dépassaient (1) ou non (0) leur point de référence, selon le total des géniteurs, avec la courbe ajustée et son %{term.lrp} s’il y a lieu.
  retrospective:
    en: The logistic %{term.lrp} and its 95% interval as estimated in each year from the data then available. A year with no point had no %{term.lrp}.
    fr: "%{term.lrp} logistique et son intervalle à 95 %, estimés chaque année avec les données alors disponibles. Une année sans point n’avait pas de %{term.lrp}."
  left_out:
    en: "%{scenario}: status when units are left out and all is refitted. Each point is one set of units, with the 95% interval due to the %{term.lrp} alone."
    fr: "%{scenario} : état obtenu en omettant des unités et en réajustant le tout. Chaque point est un ensemble d’unités, avec l’intervalle à 95 % dû au seul %{term.lrp}."

alt:
  against_spawners: "%{status}"
  curves:
    en: Points along the top and bottom of each panel. Of %{count} panels, %{fitted} have a rising curve.
    fr: Points en haut et en bas de chaque panneau. Sur %{count} panneaux, %{fitted} ont une courbe croissante.
  retrospective: &range
    en: "The estimates run from %{low} to %{high}. Cases with none: %{lacking}."
    fr: "Les estimations vont de %{low} à %{high}. Cas sans estimation : %{lacking}."
  left_out: *range
