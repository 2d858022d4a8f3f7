title: {en: State-space Ricker model, fr: Modèle de Ricker état-espace}

quantity:
  run: {en: Total run, fr: Remonte totale}
  abundance: {en: Abundance, fr: Abondance}
  harvest: {en: Harvest, fr: Récolte}
  harvest_rate: {en: Harvest rate, fr: Taux de récolte}
  side_rate: {en: Side-series rate, fr: Taux d’une série annexe}
  run_at_age: {en: Run by age, fr: Remonte par âge}
  age_at_return: {en: Age at return of each brood, fr: Âge au retour de chaque cohorte}
  age_composition: {en: Age composition of each run, fr: Composition par âge de chaque remonte}
  ln_r0: ln R~0~
  sigma_r0: σ~0~
  dirichlet_d: D
  inv_sqrt_d: 1/√D
  pi: π
  index_scale: k
  rate_mean: μ~u~
  rate_sd: σ~u~
  p_check_abundance: {en: Abundance, fr: Abondance}
  p_check_harvest: {en: Harvest, fr: Récolte}
  p_check_ages: {en: Age counts, fr: Effectifs par âge}

prior:
  dirichlet: {en: Uniform over all sets of proportions, fr: Uniforme sur l’ensemble des proportions}
  stick_breaking:
    en: Each age takes a uniform share of what younger ages leave
    fr: Chaque âge reçoit une part uniforme de ce que laissent les plus jeunes

position:
  run: {en: the run before any fishery, fr: la remonte avant toute pêche}
  spawners: {en: the spawners, fr: les géniteurs}
  before: {en: "the fish that reach the fishery “%{fishery}”", fr: "les poissons qui atteignent la pêche « %{fishery} »"}
  after: {en: "the fish that pass the fishery “%{fishery}”", fr: "les poissons qui franchissent la pêche « %{fishery} »"}

input:
  harvest: {en: harvest data, fr: données de récolte}
  abundance: {en: abundance data, fr: données d’abondance}
  ages: {en: age counts, fr: effectifs par âge}
  side_harvest: {en: the side series, fr: séries annexes}

header:
  harvest: {en: Harvest, fr: Récolte}
  side_harvest: {en: Side series, fr: Série annexe}
  fishery: {en: Fishery, fr: Pêche}
  series: {en: Series, fr: Série}
  count: {en: Count, fr: Effectif}

panel:
  all_fisheries: {en: "%{what}, all fisheries", fr: "%{what}, toutes pêches"}
  side: {en: "%{name} (side series)", fr: "%{name} (série annexe)"}

caption:
  harvest_data:
    en: Harvests, in fish, and their coefficients of variation (%{term.cv}). A dash is an unknown value.
    fr: Récoltes, en poissons, et leurs coefficients de variation (%{term.cv}). Un tiret indique une valeur inconnue.
  abundance_data:
    en: Observations of abundance and their coefficients of variation (%{term.cv}). A dash is a year with none.
    fr: Observations de l’abondance et leurs coefficients de variation (%{term.cv}). Un tiret indique une année sans observation.
  age_data:
    en: Age counts to which the model is fitted. A dash is a year with no sample.
    fr: Effectifs par âge auxquels le modèle est ajusté. Un tiret indique une année sans échantillon.
  annual:
    en: Posterior medians and coefficients of variation (%{term.cv}) of the run and spawners by year of return, and of recruits by brood year.
    fr: Médianes a posteriori et coefficients de variation (%{term.cv}) de la remonte et des géniteurs par année de retour, et des recrues par année d’éclosion.
  run_at_age:
    en: Posterior medians and coefficients of variation (%{term.cv}) of the run by age class.
    fr: Médianes a posteriori et coefficients de variation (%{term.cv}) de la remonte par classe d’âge.
  abundance:
    en: Estimated abundance where it is observed, on the spawning grounds and before any fishery.%{scaled}
    fr: Abondance estimée aux points d’observation, sur les frayères et avant toute pêche.%{scaled}
  index_scaled:
    en: An index is shown divided by its estimated scale.
    fr: Les indices sont divisés par leur facteur d’échelle estimé.
  ages:
    en: Posterior means of age at return by brood (a), of each run’s age composition (b) and of the run by age (c). Points are the observed proportions, stacked.
    fr: Moyennes a posteriori de l’âge au retour par cohorte (a), de la composition par âge de chaque remonte (b) et de la remonte par âge (c). Les points sont les proportions observées, cumulées.
  harvest_rates:
    en: Yearly harvest rates, each as a share of the fish available to it. %{term.u_msy} applies to all fisheries together.
    fr: Taux de récolte annuels, chacun en part des poissons disponibles. %{term.u_msy} s’applique à l’ensemble des pêches.

alt:
  abundance:
    en: From %{first} to %{last}, the total run ranges from %{low} in %{low_year} to %{high} in %{high_year}.
    fr: De %{first} à %{last}, la remonte totale va de %{low} en %{low_year} à %{high} en %{high_year}.
  ages:
    en: Stacked bands by age. Age %{age} is the commonest, with %{share} of an average brood.
    fr: Bandes empilées par âge. L’âge %{age} est le plus fréquent, avec %{share} d’une cohorte moyenne.
  harvest_rates:
    en: In the first panel, %{name}, the rate runs from %{low} in %{low_year} to %{high} in %{high_year}.
    fr: Dans le premier panneau, %{name}, le taux va de %{low} en %{low_year} à %{high} en %{high_year}.
