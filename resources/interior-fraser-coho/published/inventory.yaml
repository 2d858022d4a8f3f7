# The tables and figures of Holt et al. (2023) for this stock, and their counterparts here.
items:
  table_1:
    shows: {en: Methods by case study, fr: Méthodes par étude de cas}
    remark: {en: Not an analysis., fr: Ce n’est pas une analyse.}
  table_2:
    shows: {en: Subpopulations, fr: Sous-populations}
    ours: [status.parts_distribution]
  table_3:
    shows: {en: Logistic LRPs, fr: PRL logistiques}
    ours: [logistic_lrp.lrps]
    remark:
      en: The original’s two Ricker columns use spawners to 2016 only. We give both periods.
      fr: Les deux colonnes de Ricker de l’original s’arrêtent en 2016. Nous donnons les deux périodes.
  table_4:
    shows: {en: Logistic diagnostics, fr: Diagnostics logistiques}
    ours: [logistic_lrp.diagnostics]
    remark:
      en: The original prints the capacity-prior autocorrelation without its minus sign. A p-value printed as below 0.01 is compared with 0.
      fr: L’original omet le signe moins de l’autocorrélation avec capacité a priori. Une valeur de p donnée comme inférieure à 0,01 est comparée à 0.
  table_5:
    shows: {en: Projection settings, fr: Paramètres des projections}
    ours: [projection_lrp.unit_settings, projection_lrp.exploitation]
    remark:
      en: The variability of ages is an input. For North Thompson we use the authors’ file, which differs from the table.
      fr: La variabilité des âges est une donnée d’entrée. Pour la Thompson Nord, nous suivons le fichier des auteurs, qui diffère du tableau.
  table_6:
    shows: {en: Projection LRPs, fr: PRL de projection}
    ours: [projection_lrp.lrps]
    remark:
      en: The values at 0.99 are too unstable to compare.
      fr: Les valeurs à 0,99 sont trop instables pour être comparées.
  table_b.1:
    shows: {en: Indices of the simulation model, fr: Indices du modèle de simulation}
    remark: {en: Not an analysis., fr: Ce n’est pas une analyse.}
  table_b.2:
    shows: {en: Its parameters, fr: Ses paramètres}
    remark: {en: Not an analysis., fr: Ce n’est pas une analyse.}
  table_b.3:
    shows: {en: Its variables, fr: Ses variables}
    remark: {en: Not an analysis., fr: Ce n’est pas une analyse.}
  section_c.1:
    shows: {en: Capacity at the mode, fr: Capacité au mode}
    ours: [ricker.benchmarks]
  table_c.1:
    shows: {en: Ricker posterior, fr: Loi a posteriori de Ricker}
    ours: [ricker.posterior_base]
    remark:
      en: The original tabulates a noisy parameter in place of the exact lower benchmark.
      fr: L’original présente un paramètre bruité à la place du point de référence inférieur exact.
  table_c.2:
    shows: {en: Capacity-prior posterior, fr: Loi a posteriori avec capacité a priori}
    ours: [ricker.posterior_prior_cap]
  figure_1:
    shows: {en: Decision tree, fr: Arbre de décision}
    remark:
      en: Not an analysis. Our methods state its steps.
      fr: Ce n’est pas une analyse. Nos méthodes en donnent les étapes.
  figure_2:
    shows: {en: Example of a logistic curve, fr: Exemple de courbe logistique}
    ours: [logistic_lrp.curves]
    remark:
      en: The original illustrates with a fit that it does not otherwise use.
      fr: L’original s’appuie sur un ajustement qu’il n’utilise pas ailleurs.
  figure_3:
    shows: {en: Example of a projected curve, fr: Exemple de courbe projetée}
    ours: [projection_lrp.curves_1]
  figure_4:
    shows: {en: Map, fr: Carte}
    remark: {en: Not an analysis., fr: Ce n’est pas une analyse.}
  figure_5:
    shows: {en: Ricker curves, fr: Courbes de Ricker}
    ours: [ricker.curves]
  figure_6:
    shows: {en: Units against Ricker benchmarks, fr: Unités et points de référence de Ricker}
    ours: [status.units_base, status.chart_base]
  figure_7:
    shows: {en: Units against capacity-prior benchmarks, fr: Unités et points de référence avec capacité a priori}
    ours: [status.units_prior_cap, status.chart_prior_cap]
  figure_8:
    shows: {en: Subpopulations against the target, fr: Sous-populations et cible}
    ours: [status.parts_distribution, status.chart_distribution]
  figure_9:
    shows: {en: Logistic curves, fr: Courbes logistiques}
    ours: [logistic_lrp.curves]
  figure_10:
    shows: {en: Retrospective LRPs, fr: PRL rétrospectifs}
    ours: [logistic_lrp.retrospective]
  figure_11:
    shows: {en: 'Units left out, Ricker', fr: 'Unités omises, Ricker'}
    ours: [logistic_lrp.left_out_base]
  figure_12:
    shows: {en: 'Units left out, capacity prior', fr: 'Unités omises, capacité a priori'}
    ours: [logistic_lrp.left_out_prior_cap]
    remark:
      en: We match priors to units by name. The authors’ script appears to match them by position, so the figures differ.
      fr: Nous associons les lois a priori aux unités par leur nom. Le script des auteurs semble le faire par position; les figures diffèrent donc.
  figure_13:
    shows: {en: 'Units left out, distribution', fr: 'Unités omises, répartition'}
    ours: [logistic_lrp.left_out_distribution]
  figure_14:
    shows: {en: Residual correlations, fr: Corrélations des résidus}
    ours: [ricker.residual_correlations]
  figure_15:
    shows: {en: Spawner correlations, fr: Corrélations des géniteurs}
    ours: [projection_lrp.projected_correlations]
  figure_16:
    shows: {en: Age proportions, fr: Proportions par âge}
    ours: [ricker.ages]
  figure_17:
    shows: {en: Projected curves by model, fr: Courbes projetées par modèle}
    ours: [projection_lrp.curves_1]
  figure_18:
    shows: {en: Spawners against projection LRPs, fr: Géniteurs et PRL de projection}
    ours: [projection_lrp.against_spawners]
  figure_19:
    shows: {en: Curves by response to survival, fr: Courbes selon la réponse à la survie}
    ours: [projection_lrp.curves_2]
  figure_20:
    shows: {en: Curves by exploitation rate, fr: Courbes selon le taux d’exploitation}
    ours: [projection_lrp.curves_3]
  figure_21:
    shows: {en: Status by method, fr: État selon la méthode}
    ours: [comparison.verdicts, comparison.years]
    remark:
      en: A year whose spawners lie between the published projection LRP and ours changes side.
      fr: Une année dont les géniteurs se situent entre le PRL de projection publié et le nôtre change de côté.
  figure_c.1:
    shows: {en: Capacity priors, fr: Lois a priori de la capacité}
    ours: [ricker.capacity]
  figure_c.2:
    shows: {en: Ricker intercepts, fr: 'Ordonnées à l’origine, Ricker'}
    ours: [ricker.unit_densities_ln_alpha]
  figure_c.3:
    shows: {en: Ricker productivity, fr: 'Productivité, Ricker'}
    ours: [ricker.unit_densities_productivity]
  figure_c.4:
    shows: {en: Capacity-prior intercepts, fr: 'Ordonnées à l’origine, capacité a priori'}
    ours: [ricker.unit_densities_ln_alpha]
  figure_c.5:
    shows: {en: Capacity-prior productivity, fr: 'Productivité, capacité a priori'}
    ours: [ricker.unit_densities_productivity]
  figure_c.6:
    shows: {en: 'Projected spawners, Ricker', fr: 'Géniteurs projetés, Ricker'}
    ours: [projection_lrp.trajectories_base]
  figure_c.7:
    shows: {en: 'Projected spawners, capacity prior', fr: 'Géniteurs projetés, capacité a priori'}
    ours: [projection_lrp.trajectories_prior_cap]
