title: {en: Status of the units, fr: État des unités}
whole: {en: Management unit, fr: Unité de gestion}
red_count: {en: the number of red units, fr: le nombre d’unités rouges}

quantity:
  units_red: {en: Units in the red zone, fr: Unités dans la zone rouge}
  units_assessed: {en: Units assessed, fr: Unités évaluées}
  group_red: {en: In the red zone, fr: Dans la zone rouge}

input:
  trends: {en: the trend series, fr: séries des tendances}

step:
  critical: {en: Very few spawners, fr: Très peu de géniteurs}
  small: {en: Few spawners, fr: Peu de géniteurs}
  lower_benchmark: {en: Lower benchmark, fr: Seuil inférieur}
  upper_benchmark: {en: Upper benchmark, fr: Seuil supérieur}
  long_trend: {en: Long-term trend, fr: Tendance à long terme}
  change: {en: Recent change, fr: Variation récente}
  distribution: {en: Distribution target, fr: Cible de répartition}
  no_data: {en: Too few data, fr: Données insuffisantes}

span:
  generations: {en: three generations, fr: trois générations}
  years: {en: "%{count} years", fr: "%{count} ans"}
  by_unit: {en: the period set for each unit, fr: la période fixée pour chaque unité}

default_thresholds:
  en: the Salmon Scanner’s general thresholds, which decide the zone of %{units}
  fr: les seuils généraux de l’Explorateur des saumons, qui décident de la zone d’au moins une unité (%{units})

status:
  below:
    en: "In %{year} the management unit was below its unit-status %{term.lrp}, with %{count} of %{assessed} assessed units in the red zone: %{red}."
    fr: "En %{year}, l’unité de gestion était sous son %{term.lrp} fondé sur l’état des unités, avec %{count} des %{assessed} unités évaluées dans la zone rouge : %{red}."
  above:
    en: In %{year} the management unit was above its unit-status %{term.lrp}, with none of %{assessed} assessed units in the red zone.
    fr: En %{year}, l’unité de gestion était au-dessus de son %{term.lrp} fondé sur l’état des unités, aucune des %{assessed} unités évaluées n’étant dans la zone rouge.
  unknown:
    en: The data are too few to judge the management unit by its units’ status in any year.
    fr: Les données ne permettent de juger l’unité de gestion d’après l’état de ses unités pour aucune année.

header:
  generational_spawners: {en: Mean spawners, fr: Géniteurs moyens}
  lower_benchmark: {en: Lower, fr: Inférieur}
  upper_benchmark: {en: Upper, fr: Supérieur}
  benchmark: {en: Benchmark, fr: Point de référence}
  long_trend: {en: Trend ratio, fr: Ratio de tendance}
  change: {en: Change, fr: Variation}
  zone: Zone
  step: {en: Decided by, fr: Critère décisif}

panel:
  part: {en: "%{unit}: %{part}", fr: "%{unit} : %{part}"}

legend:
  target: {en: Target, fr: Cible}

caption:
  latest:
    en: Each unit’s metrics in %{year}, its zone, and the test that decided it. Spawners are the generational mean, and change is over %{span}.
    fr: Paramètres de chaque unité en %{year}, sa zone et le critère décisif. Les géniteurs sont la moyenne générationnelle, et la variation porte sur %{span}.
  history:
    en: Years in which at least one unit was in the red zone.
    fr: Années où au moins une unité se trouvait dans la zone rouge.
  chart:
    en: "%{scenario}: the zone of each unit by year, and the status of the whole. A blank is a year with no status."
    fr: "%{scenario} : zone de chaque unité par année et état de l’ensemble. Un vide indique une année sans état."
  units:
    en: "%{scenario}: annual spawners of each unit, with generational means marked by their zone."
    fr: "%{scenario} : géniteurs annuels de chaque unité, avec les moyennes générationnelles marquées selon leur zone."
  parts:
    en: "%{scenario}: annual spawners and generational means of each subpopulation, against the target."
    fr: "%{scenario} : géniteurs annuels et moyennes générationnelles de chaque sous-population, comparés à la cible."

alt:
  chart: &below
    en: At least one unit is red in %{below} of %{count} years.
    fr: Au moins une unité est dans la zone rouge %{below} années sur %{count}.
  units: *below
  parts: *below
