# The tables and figures of Holt et al. (2023) for this stock, and their counterparts here.
items:
  table_11:
    shows: {en: Streams and percentiles, fr: Cours d’eau et centiles}
    ours: [spawners.units, benchmarks.benchmarks]
  table_12:
    shows: {en: Rules for choosing percentiles, fr: Règles de choix des centiles}
    remark: {en: Not an analysis., fr: Ce n’est pas une analyse.}
  table_13:
    shows: {en: Scenarios, fr: Scénarios}
    ours: [status.scenarios]
  table_14:
    shows: {en: Logistic diagnostics, fr: Diagnostics logistiques}
    ours: [logistic_lrp.diagnostics]
    remark:
      en: The original’s Wald p comes from too coarse a numerical Hessian. Ours is exact.
      fr: La valeur de p de Wald de l’original provient d’une matrice hessienne numérique trop grossière. La nôtre est exacte.
  figure_37:
    shows: {en: Map, fr: Carte}
    remark: {en: Not an analysis., fr: Ce n’est pas une analyse.}
  figure_38:
    shows: {en: Scanner status by unit, fr: État de chaque unité selon l’Explorateur}
    ours: [status.chart_base]
    remark:
      en: The two units judged by trends differ. The original shows green where the stated thresholds do not give it.
      fr: Les deux unités jugées d’après les tendances diffèrent. L’original montre du vert là où les seuils annoncés n’en donnent pas.
  figure_39:
    shows: {en: Units against their percentiles, fr: Unités et leurs centiles}
    ours: [status.units_base]
  figure_40:
    shows: {en: 'Logistic curve, percentiles', fr: 'Courbe logistique, centiles'}
    ours: [logistic_lrp.curves]
  figure_41:
    shows: {en: Correlations between units, fr: Corrélations entre les unités}
    ours: [spawners.correlations]
  figure_42:
    shows: {en: Status by scenario, fr: État selon le scénario}
    ours: [comparison.verdicts, comparison.years]
    remark:
      en: Our total is averaged over four years, like the units, where the original’s uses three.
      fr: Notre total est une moyenne sur quatre ans, comme pour les unités, alors que celui de l’original en compte trois.
  figure_e.1:
    shows: {en: Counted and infilled spawners, fr: Géniteurs dénombrés et comblés}
    ours: [spawners.series]
  figure_e.2:
    shows: {en: Distributions of spawners, fr: Distributions des géniteurs}
    ours: [spawners.sizes]
  figure_e.3:
    shows: {en: Retrospective Ricker fits, fr: Ajustements rétrospectifs de Ricker}
    ours: [ricker.retrospective_productivity, ricker.retrospective_beta, ricker.retrospective_s_gen, ricker.retrospective_s_msy]
  figure_e.4:
    shows: {en: 'Logistic curve, Ricker', fr: 'Courbe logistique, Ricker'}
    ours: [logistic_lrp.curves]
  figure_e.5:
    shows: {en: Retrospective percentiles, fr: Centiles rétrospectifs}
    ours: [benchmarks.running]
