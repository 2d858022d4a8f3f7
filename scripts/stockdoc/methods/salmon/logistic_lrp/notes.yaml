note:
  no_lrp:
    always_above:
      en: "No %{term.lrp} by the logistic method: all units were above their benchmarks in every year."
      fr: "Pas de %{term.lrp} logistique : toutes les unités dépassaient leur point de référence chaque année."
    never_above:
      en: "No %{term.lrp} by the logistic method: in no year were all units above their benchmarks."
      fr: "Pas de %{term.lrp} logistique : il n’y a aucune année où toutes les unités dépassaient leur point de référence."
    separated:
      en: "No %{term.lrp} by the logistic method: total spawners separate the good years from the bad ones perfectly, so the curve has no best fit."
      fr: "Pas de %{term.lrp} logistique : le total des géniteurs sépare parfaitement les bonnes années des mauvaises, si bien que la courbe n’a pas de meilleur ajustement."
    falling:
      en: "No %{term.lrp} by the logistic method: the probability does not rise with total spawners."
      fr: "Pas de %{term.lrp} logistique : la probabilité n’augmente pas avec le total des géniteurs."
    negative:
      en: "No %{term.lrp} by the logistic method: the curve reaches the probability at no positive number of spawners."
      fr: "Pas de %{term.lrp} logistique : la courbe n’atteint la probabilité à aucun nombre positif de géniteurs."
    negative_limit:
      en: "No %{term.lrp} by the logistic method: its 95% interval includes zero."
      fr: "Pas de %{term.lrp} logistique : son intervalle à 95 % comprend zéro."
    no_benchmark:
      en: "No %{term.lrp} by the logistic method: a unit has no lower benchmark."
      fr: "Pas de %{term.lrp} logistique : une unité n’a pas de point de référence inférieur."
    too_few_years:
      en: "No %{term.lrp} by the logistic method: too few years have spawners for every unit."
      fr: "Pas de %{term.lrp} logistique : trop peu d’années ont des géniteurs pour chaque unité."
    no_maximum:
      en: "No %{term.lrp} by the logistic method: the likelihood has no clear maximum."
      fr: "Pas de %{term.lrp} logistique : la vraisemblance n’a pas de maximum net."
  poor_fit:
    en: "The regression fails its diagnostics: the logit is not linear in total spawners, or the total explains too little. Its %{term.lrp} should not be used."
    fr: "La régression échoue aux diagnostics : le logit n’est pas linéaire selon le total des géniteurs, ou ce total explique trop peu. Son %{term.lrp} ne devrait pas être utilisé."
  outlier:
    en: A deviance residual is larger than %{limit}.
    fr: Un résidu de déviance dépasse %{limit}.
  small_sample:
    en: The regression has fewer years than is advised for its rarer outcome.
    fr: La régression compte moins d’années qu’il n’est recommandé pour son résultat le plus rare.
  extrapolated:
    en: The %{term.lrp} lies outside the totals that have been observed.
    fr: Le %{term.lrp} se situe hors de la plage des totaux observés.
  incomplete_years:
    en: A unit lacks spawners in %{years}, so the regression leaves those years out.
    fr: Il manque les géniteurs d’une unité en %{years}; la régression omet donc ces années.
