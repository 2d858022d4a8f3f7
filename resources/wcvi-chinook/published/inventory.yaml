# The tables and figures of Holt et al. (2023) for this stock, and their counterparts here.
items:
  table_7:
    shows: {en: Indicator streams, fr: Cours d’eau indicateurs}
    ours: [spawners.sites_1, spawners.sites_2]
  table_8:
    shows: {en: Watershed areas, fr: Superficies des bassins versants}
    ours: [spawners.units]
  table_9:
    shows: {en: Benchmarks, fr: Points de référence}
    ours: [benchmarks.benchmarks]
    remark:
      en: The predicted capacities are inputs, since the 25 stocks behind them are not public.
      fr: Les capacités prédites sont des données d’entrée, car les 25 stocks dont elles découlent ne sont pas publics.
  table_10:
    shows: {en: Projection settings, fr: Paramètres des projections}
    ours: [projection_lrp.unit_settings]
    remark:
      en: Productivity and its variability are inputs. The original prints an outdated capacity for Clayoquot.
      fr: La productivité et sa variabilité sont des données d’entrée. L’original donne une capacité périmée pour Clayoquot.
  figure_22:
    shows: {en: Map, fr: Carte}
    remark: {en: Not an analysis., fr: Ce n’est pas une analyse.}
  figure_23:
    shows: {en: Counts by stream, fr: Dénombrements par cours d’eau}
    ours: [spawners.sites_1, spawners.sites_2]
  figure_24:
    shows: {en: Inlets against their benchmarks, fr: Inlets et leurs points de référence}
    ours: [status.units_base, status.latest]
  figure_25:
    shows: {en: Running correlations, fr: Corrélations glissantes}
    ours: [spawners.running_correlations]
  figure_26:
    shows: {en: Observed exploitation, fr: Exploitation observée}
    ours: [projection_lrp.exploitation]
  figure_27:
    shows: {en: Projected exploitation, fr: Exploitation projetée}
    ours: [projection_lrp.exploitation]
  figure_28:
    shows: {en: Projected correlations, fr: Corrélations projetées}
    ours: [projection_lrp.projected_correlations]
    remark:
      en: Our observed box uses all complete years, not only the last window.
      fr: Notre boîte des observations porte sur toutes les années complètes, et non sur la seule dernière fenêtre.
  figure_29:
    shows: {en: Correlations between inlets, fr: Corrélations entre les inlets}
    ours: [spawners.correlations]
  figure_30:
    shows: {en: Age proportions, fr: Proportions par âge}
    ours: [projection_lrp.ages]
  figure_31:
    shows: {en: Projected curve, fr: Courbe projetée}
    ours: [projection_lrp.curves_1, projection_lrp.lrps]
  figure_32:
    shows: {en: Spawners against the LRPs, fr: Géniteurs et PRL}
    ours: [projection_lrp.against_spawners]
  figure_33:
    shows: {en: Curves by variation between inlets, fr: Courbes selon la variation entre inlets}
    ours: [projection_lrp.curves_1]
  figure_34:
    shows: {en: Curves by exploitation rate, fr: Courbes selon le taux d’exploitation}
    ours: [projection_lrp.curves_2]
  figure_35:
    shows: {en: Curves by productivity, fr: Courbes selon la productivité}
    ours: [projection_lrp.curves_3]
  figure_36:
    shows: {en: Status by method, fr: État selon la méthode}
    ours: [comparison.verdicts]
    remark:
      en: We also give a status in an incomplete year, when one of the inlets counted is red.
      fr: Nous donnons aussi un état pour une année incomplète lorsqu’un des inlets dénombrés est dans la zone rouge.
  figure_d.1:
    shows: {en: 'Parameters, both varying', fr: 'Paramètres, tous deux variables'}
    ours: [identical_inlets.trial_parameters_base]
    remark:
      en: The authors’ draws were not kept, so only the pattern can be compared.
      fr: Les tirages des auteurs n’ont pas été conservés; seule l’allure peut être comparée.
  figure_d.2:
    shows: {en: 'Curves, both varying', fr: 'Courbes, tous deux variables'}
    ours: [identical_inlets.curves_1]
  figure_d.3:
    shows: {en: 'Parameters, capacity varying', fr: 'Paramètres, capacité variable'}
    ours: [identical_inlets.trial_parameters_capacity_0_45]
  figure_d.4:
    shows: {en: 'Curves, capacity varying', fr: 'Courbes, capacité variable'}
    ours: [identical_inlets.curves_2]
  figure_d.5:
    shows: {en: 'Parameters, productivity varying', fr: 'Paramètres, productivité variable'}
    ours: [identical_inlets.trial_parameters_productivity_0_45]
  figure_d.6:
    shows: {en: 'Curves, productivity varying', fr: 'Courbes, productivité variable'}
    ours: [identical_inlets.curves_3]
