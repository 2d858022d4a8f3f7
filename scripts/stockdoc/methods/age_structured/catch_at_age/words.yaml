title: {en: Catch-at-age model, fr: Modèle de prises selon l’âge}
year_count: {en: "%{count} (%{first}–%{last})", fr: "%{count} (%{first}–%{last})"}
length_band:
  en: The bands hold 95% of the lengths at each age.
  fr: Les bandes contiennent 95 % des longueurs à chaque âge.
under_quota:
  en: The years after the data are under the quota.
  fr: Les années qui suivent les données sont projetées selon le quota.
when:
  start: {en: "At the start of %{year}", fr: "Au début de %{year}"}
  in: {en: "In %{year}", fr: "En %{year}"}

status:
  posterior:
    en: >-
      %{when}, the median spawning biomass is %{ratio} times %{of}, in the %{zone} zone. The probability is %{critical} for the critical zone, %{cautious} for the cautious zone and %{usr} for the healthy zone; that of being above the %{term.lrp} is %{lrp}.
    fr: >-
      %{when}, la biomasse reproductrice médiane vaut %{ratio} fois %{of}, dans la zone %{zone}. La probabilité est de %{critical} pour la zone critique, de %{cautious} pour la zone de prudence et de %{usr} pour la zone saine; celle de dépasser le %{term.lrp} est de %{lrp}.
  mode:
    en: >-
      %{when}, spawning biomass at the mode is %{ratio} times %{of}, in the %{zone} zone.
    fr: >-
      %{when}, la biomasse reproductrice au mode vaut %{ratio} fois %{of}, dans la zone %{zone}.
  unknown:
    en: The stock’s status is unknown, because the model gives no %{term.msy}.
    fr: L’état du stock est inconnu, car le modèle ne donne pas de %{term.msy}.

caution:
  capped:
    en: "The stock’s estimated size depends on an assumed cap on fishing mortality, so the intervals are too narrow and the probabilities too sure."
    fr: "La taille estimée du stock dépend d’un plafond supposé de la mortalité par pêche : les intervalles sont trop étroits et les probabilités, trop tranchées."
  no_deviations:
    en: "Assuming no strong or weak cohorts makes the intervals too narrow if there were any."
    fr: "Supposer l’absence de cohortes fortes ou faibles rétrécit indûment les intervalles s’il y en a eu."
unlike_quotas:
  en: The scenarios are not all projected at the same catch or for the same years, so compare their futures with care.
  fr: Les scénarios ne sont pas tous projetés avec les mêmes prises ou sur les mêmes années; leurs projections se comparent donc avec prudence.

header:
  quota: {en: Yearly quota, fr: Quota annuel}
  index_years: {en: Years with an index, fr: Années avec indice}
  age_years: {en: Years with ages, fr: Années avec âges}
  process_error: {en: Process error, fr: Erreur de processus}
  sample_size: {en: Mean sample size, fr: Taille moyenne d’échantillon}
  length_years: {en: Years with lengths, fr: Années avec longueurs}
  mean_length_years: {en: Years with length at age, fr: Années avec longueur selon l’âge}
  length_sample_size: "%{header.sample_size}"
  total: Total
  overall: {en: Overall, fr: Global}
  ratio: {en: Ratio, fr: Rapport}
  recent_over: {en: Recent F over, fr: F récent rapporté à}
  year_over: {en: "F in %{year} over", fr: "F de %{year} rapporté à"}
  effective_size: {en: Mean effective size, fr: Taille effective moyenne}
  francis_weight: "%{quantity.francis_weight}"
  term: {en: Term, fr: Terme}
  nll: {en: Negative log density, fr: Log-densité négative}

legend:
  quota: {en: Under the quota, fr: Selon le quota}
  curve: {en: Beverton-Holt curve, fr: Courbe de Beverton-Holt}

caption:
  catch: {en: "Catch from this stock, by fishery.", fr: "Prises provenant de ce stock, par pêche."}
  catches: {en: The catches in the model., fr: Prises utilisées dans le modèle.}
  sources:
    en: The observations fitted for each fleet. Any process error is added to the SD of the index.
    fr: Observations ajustées pour chaque flottille. Toute erreur de processus s’ajoute à l’écart-type de l’indice.
  biology:
    en: The model’s biology, at the start of the year.%{band}
    fr: Caractéristiques biologiques du modèle, au début de l’année.%{band}
  growth:
    en: The growth that the model takes as known. Weight, in kg, is the coefficient times length to the exponent.
    fr: Croissance tenue pour connue. Le poids, en kg, est le produit du coefficient et de la longueur élevée à l’exposant.
  length_selectivity:
    en: "%{scenario}: selectivity at length, at the mode."
    fr: "%{scenario} : sélectivité selon la longueur, au mode."
  lengths_at_age:
    en: Observed mean length at age, and each year’s fit at the mode.
    fr: Longueur moyenne observée selon l’âge et ajustement de chaque année au mode.
  female_share:
    en: The females’ share of the weight that all fisheries catch, at the mode.
    fr: Part des femelles dans le poids des prises de toutes les pêches, au mode.
  fishing_mortality:
    en: Fishing mortality, with 95% intervals.
    fr: Mortalité par pêche, avec les intervalles à 95 %.
  f_points:
    en: Fishing mortality over the last %{years} years, and its reference points, at each scenario’s mode.
    fr: Mortalité par pêche des %{years} dernières années et ses points de référence, au mode de chaque scénario.
  f_ratio:
    en: Fishing mortality over each scenario’s own reference points, at the mode.
    fr: Mortalité par pêche rapportée aux points de référence propres à chaque scénario, au mode.
  f_ratio_given:
    en: Fishing mortality at the mode, over given reference points that are the same in every scenario.
    fr: Mortalité par pêche au mode, rapportée à des points de référence donnés, identiques dans tous les scénarios.
  quota:
    en: The mode, carried forward under the quota, with 95% intervals from the Hessian.
    fr: Le mode, prolongé selon le quota, avec les intervalles à 95 % tirés de la matrice hessienne.
  quota_status:
    en: Each scenario’s mode now, and after the years of the quota. Spawning biomass B is in tonnes.
    fr: Mode de chaque scénario, actuellement et au terme des années du quota. La biomasse reproductrice B est en tonnes.
  spawner_change:
    en: The numbers of spawners and their change, at each scenario’s mode.
    fr: Nombre de géniteurs et sa variation, au mode de chaque scénario.
  history_at_mode:
    en: Estimates by year at the mode.%{quota}
    fr: Estimations annuelles au mode.%{quota}
  length_weights:
    en: The weight of the lengths at the mode. A Francis weight is the multiplier of sample size that the residuals of mean length suggest.
    fr: Poids des longueurs au mode. Le poids de Francis est le multiplicateur de la taille d’échantillon que suggèrent les résidus de la longueur moyenne.
  priors:
    en: The prior or the fixed value of each parameter in the base case. Δ marks an amount added for one sex.
    fr: Loi a priori ou valeur fixe de chaque paramètre du cas de base. Δ désigne une quantité ajoutée pour un sexe.
  biomass:
    en: Spawning biomass by year, with 95% intervals.
    fr: Biomasse reproductrice annuelle, avec les intervalles à 95 %.
  exploitation:
    en: The exploitation rate, with 95% intervals.
    fr: Taux d’exploitation, avec les intervalles à 95 %.
  recruitment: {en: "Recruitment, with 95% intervals.", fr: "Recrutement, avec les intervalles à 95 %."}
  phases:
    en: The stock’s path through biomass and exploitation. The cross spans the 95% intervals of the latest year.%{cut}
    fr: Trajectoire du stock selon la biomasse et l’exploitation. La croix couvre les intervalles à 95 % de la dernière année.%{cut}
  history:
    en: Estimates by year. Biomass is at the time of spawning.
    fr: Estimations annuelles. La biomasse est celle du moment de la fraie.
  status:
    en: Present status. %{boxes}
    fr: État actuel. %{boxes}
  outlook:
    en: Recent and projected spawning biomass under constant catches, with 95% intervals.
    fr: Biomasse reproductrice récente et projetée selon des prises constantes, avec les intervalles à 95 %.
  parameters:
    en: Estimated parameters and catchabilities (q).
    fr: Paramètres estimés et capturabilités (q).
  derived:
    en: Derived quantities. B is spawning biomass, u the exploitation rate and F any fishing mortality. Biomass and yield are in tonnes.
    fr: Grandeurs dérivées. B est la biomasse reproductrice, u le taux d’exploitation et F, s’il y a lieu, la mortalité par pêche. Les biomasses et le rendement sont en tonnes.
  selectivity:
    en: "%{scenario}: selectivity at the mode, with maturity for comparison."
    fr: "%{scenario} : sélectivité au mode, comparée à la maturité."
  biomass_at_mode:
    en: Biomass at the mode, with 95% intervals from the Hessian.
    fr: Biomasse au mode, avec les intervalles à 95 % tirés de la matrice hessienne.
  recruitment_at_mode:
    en: Recruitment at the mode, with 95% intervals from the Hessian.
    fr: Recrutement au mode, avec les intervalles à 95 % tirés de la matrice hessienne.
  stock_recruit:
    en: Recruits against the spawning biomass that produced them, at the mode. Labels are years of spawning.
    fr: Recrues en fonction de la biomasse reproductrice qui les a produites, au mode. Les étiquettes sont les années de fraie.
  objective:
    en: Terms of the objective at the mode. Their constants differ, so compare them only between fits to the same data.
    fr: Termes de la fonction objectif au mode. Leurs constantes diffèrent; on ne les compare qu’entre ajustements aux mêmes données.
  age_weights:
    en: The weight of the ages at the mode. A Francis weight is the multiplier of sample size that the residuals of mean age suggest.
    fr: Poids des âges au mode. Le poids de Francis est le multiplicateur de la taille d’échantillon que suggèrent les résidus de l’âge moyen.
  environment:
    en: The environmental index, and the recruitment deviations fitted to it at the mode.
    fr: Indice environnemental et écarts de recrutement qui y sont ajustés au mode.
  comparison:
    en: "%{topic}: derived quantities (%{fit})."
    fr: "%{topic} : grandeurs dérivées (%{fit})."
  scenario_modes:
    en: "%{topic}: main parameters and derived quantities (%{fit})."
    fr: "%{topic} : principaux paramètres et grandeurs dérivées (%{fit})."
  scenario_parameters:
    en: "%{topic}: the parameters that the base case estimates (%{fit})."
    fr: "%{topic} : paramètres qu’estime le cas de base (%{fit})."
  added_parameters:
    en: "%{topic}: parameters that the base case does not estimate (%{fit})."
    fr: "%{topic} : paramètres que le cas de base n’estime pas (%{fit})."
  scenario_objectives:
    en: "%{topic}: terms of the objective, a negative log density, at the mode."
    fr: "%{topic} : termes de la fonction objectif, une log-densité négative, au mode."
  scenario_biomass:
    en: "%{topic}: spawning biomass (%{fit})."
    fr: "%{topic} : biomasse reproductrice (%{fit})."
  scenario_series:
    en: "%{topic}: exploitation and recruitment (%{fit})."
    fr: "%{topic} : exploitation et recrutement (%{fit})."
  scenario_status:
    en: "%{topic}: present status. %{boxes}"
    fr: "%{topic} : état actuel. %{boxes}"
  derived_boxes:
    en: "%{topic}: derived quantities. %{boxes}"
    fr: "%{topic} : grandeurs dérivées. %{boxes}"
  parameter_boxes:
    en: "%{topic}: main parameters. %{boxes}"
    fr: "%{topic} : principaux paramètres. %{boxes}"

alt:
  catch:
    en: From %{first} to %{last}, the catch averages %{mean} t and peaks at %{high} t in %{high_year}.
    fr: De %{first} à %{last}, les prises sont en moyenne de %{mean} t et culminent à %{high} t en %{high_year}.
  biology:
    en: Fish grow to %{weight} kg, and half or more are mature from age %{age}.
    fr: Les poissons atteignent %{weight} kg, et la moitié au moins sont matures dès l’âge %{age}.
  biomass: &biomass
    en: Spawning biomass is highest in %{high_year}, at %{high} t, and lowest in %{low_year}, at %{low} t.
    fr: La biomasse reproductrice est maximale en %{high_year} (%{high} t) et minimale en %{low_year} (%{low} t).
  biomass_at_mode: *biomass
  exploitation: &rate
    en: The rate averages %{mean} and peaks at %{high} in %{high_year}.
    fr: Le taux est en moyenne de %{mean} et culmine à %{high} en %{high_year}.
  fishing_mortality: *rate
  length_selectivity:
    en: Depending on the fleet, fish are first half selected at lengths %{low} to %{high}.
    fr: Selon la flottille, la sélectivité atteint la moitié entre les longueurs %{low} et %{high}.
  female_share:
    en: In the base case, females make up %{low} to %{high} of the catch.
    fr: Dans le cas de base, les femelles forment de %{low} à %{high} des prises.
  quota:
    en: Spawning biomass goes from %{now} t to %{then} t by %{year}.
    fr: La biomasse reproductrice passe de %{now} t à %{then} t d’ici %{year}.
  recruitment: &recruitment
    en: Recruitment averages %{mean} thousand fish and peaks at %{high} thousand in %{high_year}.
    fr: Le recrutement est en moyenne de %{mean} milliers de poissons et culmine à %{high} milliers en %{high_year}.
  recruitment_at_mode: *recruitment
  status:
    en: The median of %{quantity} is %{low}.
    fr: La médiane de %{quantity} est de %{low}.
  outlook:
    en: The final median biomass is between %{low} and %{high} t, depending on the catch.
    fr: La biomasse médiane finale se situe entre %{low} et %{high} t selon les prises.
  selectivity:
    en: Depending on the fleet, fish are first half selected at ages %{low} to %{high}.
    fr: Selon la flottille, la sélectivité atteint la moitié entre les âges %{low} et %{high}.
  stock_recruit:
    en: Recruitment ranges from %{low} to %{high} thousand fish, around a curve with steepness %{steepness}.
    fr: Le recrutement va de %{low} à %{high} milliers de poissons, autour d’une courbe dont le taux de variation est de %{steepness}.
  environment:
    en: The correlation between the index and the deviations is %{low} to %{high}.
    fr: La corrélation entre l’indice et les écarts va de %{low} à %{high}.
  scenario_biomass: &across
    en: Across these runs, %{quantity} ranges from %{low} to %{high}.
    fr: D’un ajustement à l’autre, %{quantity} va de %{low} à %{high}.
  scenario_series: *across
  scenario_status: *across
  derived_boxes: *across
  parameter_boxes: *across
