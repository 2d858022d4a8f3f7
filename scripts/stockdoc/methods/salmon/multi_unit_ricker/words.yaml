title: {en: Ricker benchmarks, fr: Points de référence de Ricker}
all_units: {en: All units, fr: Toutes les unités}

quantity:
  productivity: {en: Productivity, fr: Productivité}
  gamma: γ
  residual_correlation: {en: Residual correlation, fr: Corrélation des résidus}

prior:
  flat_log: {en: Flat on its logarithm, fr: Plate sur son logarithme}

input:
  broods: {en: the brood table, fr: tableau des cohortes}

legend:
  without_prior: {en: Estimate without this prior, fr: Estimation sans cette loi a priori}

caption:
  benchmarks:
    en: Productivity, in recruits per spawner, and benchmarks of each unit at the mode. A dash is a benchmark that does not exist.
    fr: Productivité, en recrues par géniteur, et points de référence de chaque unité au mode. Un tiret indique un point de référence inexistant.
  curves:
    en: Recruits against spawners, with each unit’s Ricker curve at the mode and its 95% confidence band. The grey line is replacement.
    fr: Recrues en fonction des géniteurs, avec la courbe de Ricker de chaque unité au mode et sa bande de confiance à 95 %. La droite grise est celle du remplacement.
  posterior:
    en: "%{scenario}: posterior means and percentiles by unit."
    fr: "%{scenario} : moyennes et centiles a posteriori par unité."
  unit_densities:
    en: "%{quantity}: posterior distributions by unit."
    fr: "%{quantity} : lois a posteriori par unité."
  capacity:
    en: "%{scenario}: the prior on each unit’s capacity, %{term.s_rep}."
    fr: "%{scenario} : loi a priori de la capacité de chaque unité, %{term.s_rep}."
  residual_correlations:
    en: Correlations between the units’ recruitment residuals at the mode.
    fr: Corrélations entre les résidus de recrutement des unités au mode.
  retrospective:
    en: "%{quantity}, as it would have been estimated in each year from the broods then complete."
    fr: "%{quantity} : estimation qu’on aurait obtenue chaque année à partir des cohortes alors complètes."

alt:
  curves:
    en: The curves cross the replacement line at between %{low} and %{high} spawners.
    fr: Les courbes croisent la droite de remplacement entre %{low} et %{high} géniteurs.
  unit_densities:
    en: The units’ medians run from %{low} to %{high}.
    fr: Les médianes des unités vont de %{low} à %{high}.
  capacity:
    en: The prior means are %{low} to %{high} times the estimates made without them.
    fr: Les moyennes a priori valent de %{low} à %{high} fois les estimations obtenues sans elles.
  retrospective:
    en: Over all units and years, the estimates run from %{low} to %{high}.
    fr: Sur l’ensemble des unités et des années, les estimations vont de %{low} à %{high}.
