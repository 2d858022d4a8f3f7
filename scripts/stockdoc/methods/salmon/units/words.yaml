term:
  s_rep: {en: S~rep~, fr: S~rem~}

quantity:
  total: {en: Total spawners, fr: Total des géniteurs}
  correlation: {en: Correlation, fr: Corrélation}
  s_rep: "%{term.s_rep}"
  ln_productivity: {en: Log productivity, fr: Logarithme de la productivité}
  lower_benchmark: {en: Lower benchmark, fr: Point de référence inférieur}
  upper_benchmark: {en: Upper benchmark, fr: Point de référence supérieur}
  lrp: "%{term.lrp}"
  below_lrp: {en: "Below the %{term.lrp}", fr: "Sous le %{term.lrp}"}

state:
  below: {en: "Below the %{term.lrp}", fr: "Sous le %{term.lrp}"}
  above: {en: "Above the %{term.lrp}", fr: "Au-dessus du %{term.lrp}"}

# A management unit is on one side of its LRP, where other stocks are in a zone.
zone:
  below: {en: "below the %{term.lrp}", fr: "sous le %{term.lrp}"}
  above: {en: "above the %{term.lrp}", fr: "au-dessus du %{term.lrp}"}

spread:
  same_zone: {en: No scenario changes the status., fr: Aucun scénario ne change l’état.}
  in_zone: {en: "it is %{zone} under %{scenarios}", fr: "il est %{zone} avec %{scenarios}"}
  no_zone: {en: "it is unknown under %{scenarios}", fr: "il est inconnu avec %{scenarios}"}

lrp:
  the: {en: "the %{term.lrp}", fr: "le %{term.lrp}"}
  default:
    en: the %{term.lrp} at a probability of %{probability}
    fr: le %{term.lrp} à une probabilité de %{probability}
  within_interval:
    en: That total is inside the limit’s 95% interval, %{lower} to %{upper}, so the status is uncertain.
    fr: Ce total se situe dans l’intervalle à 95 % de la limite, de %{lower} à %{upper}; l’état est donc incertain.
  below:
    en: In %{year} the generational mean of %{total} was below it.
    fr: En %{year}, la moyenne générationnelle de %{total} lui était inférieure.
  above:
    en: In %{year} the generational mean of %{total} was above it.
    fr: En %{year}, la moyenne générationnelle de %{total} lui était supérieure.

input:
  spawners: {en: spawner data, fr: données sur les géniteurs}
  parts: {en: subpopulation data, fr: données des sous-populations}
  benchmarks: {en: the benchmarks, fr: points de référence}
  benchmark_draws: {en: the benchmark draws, fr: tirages des points de référence}
  ages: {en: age proportions, fr: proportions par âge}
  recruits_at_age: {en: recruits by age, fr: recrues par âge}

header:
  unit: {en: Unit, fr: Unité}
  part: {en: Subpopulation, fr: Sous-population}
  draw: {en: Draw, fr: Tirage}
  as_of: {en: As of, fr: En date de}
  without: {en: Without, fr: Sans}
  proportion: Proportion
  survival: {en: Survival, fr: Survie}
  area: {en: Area (km^2^), fr: Superficie (km^2^)}
  s_rep: "%{term.s_rep}"
  log_se: {en: Log SE, fr: Erreur type du log}
  years_assessed: {en: Years assessed, fr: Années évaluées}
  years_below: {en: "Years below the %{term.lrp}", fr: "Années sous le %{term.lrp}"}

axis:
  all_above:
    en: Probability that all units are above their benchmarks
    fr: Probabilité que toutes les unités dépassent leur seuil

alt:
  ages:
    en: Lines by age. Age %{age} is the commonest, at %{share} on average.
    fr: Une courbe par âge. L’âge %{age} est le plus fréquent, avec %{share} en moyenne.
  correlations: &correlations
    en: The correlations run from %{min} to %{max}, with a mean of %{mean}.
    fr: Les corrélations vont de %{min} à %{max}, avec une moyenne de %{mean}.
  residual_correlations: *correlations

caption:
  ages:
    en: Proportions of recruits at each age, by brood year.
    fr: Proportions des recrues à chaque âge, selon l’année d’éclosion.
