# Every table and figure of Miller and Pestal (2020), and its counterpart in our document.
items:
  table_1:
    shows: {en: Three frameworks for spawner abundance, fr: Trois cadres visant l’abondance des géniteurs}
    remark: &text {en: Not an analysis., fr: Ce n’est pas une analyse.}
  table_2:
    shows: {en: Salmon policy in Alaska and Canada, fr: Politiques sur le saumon en Alaska et au Canada}
    remark: *text
  table_3:
    shows: {en: US gillnet harvest and its ages, fr: Récolte américaine au filet maillant et ses âges}
    ours: [age_counts.source_1]
  table_4:
    shows: {en: Canadian commercial harvest and its ages, fr: Récolte commerciale canadienne et ses âges}
    ours: [age_counts.source_2]
  table_5:
    shows: {en: Updated and earlier mark-recapture estimates, fr: Estimations par marquage-recapture révisées et antérieures}
    ours: [mark_recapture.estimates, mark_recapture.dropout]
    remark:
      en: The updated estimates are inputs, since the tag records are not printed. For 2016 the original repeats the unexpanded corrected value in the expanded column.
      fr: Les estimations révisées sont des données d’entrée, car les relevés de marquage ne sont pas publiés. Pour 2016, l’original répète la valeur corrigée non extrapolée dans la colonne extrapolée.
  table_6:
    shows: {en: In-river run and its ages, fr: Remonte en rivière et ses âges}
    ours: [age_counts.source_3]
  table_7:
    shows: {en: Priors, fr: Lois a priori}
    ours: [ricker.priors]
  table_8:
    shows: {en: In-river runs of the early-year scenarios, fr: Remontes en rivière des scénarios des premières années}
    ours: [ricker.scenario_inputs_abundance]
    remark: {en: We list only the rows that change., fr: Seules les lignes modifiées sont présentées.}
  table_9:
    shows: {en: "Run, spawners and recruits", fr: "Remonte, géniteurs et recrues"}
    ours: [ricker.annual]
  table_10:
    shows: {en: Run by age, fr: Remonte par âge}
    ours: [ricker.run_at_age]
  table_11:
    shows: {en: Parameters and benchmarks, fr: Paramètres et points de référence}
    ours: [ricker.parameters]
    remark:
      en: The original’s α′ row is not the exponential of its ln α′ row, so we compare the logarithm.
      fr: Dans l’original, la ligne α′ n’est pas l’exponentielle de la ligne ln α′; nous comparons donc le logarithme.
  table_12:
    shows: {en: Other priors on β, fr: Autres lois a priori de β}
    ours: [ricker.comparison_1]
    remark:
      en: Draws with a negative β have no benchmarks here, so our CVs for the untruncated prior differ.
      fr: Ici, les tirages où β est négatif n’ont pas de points de référence; nos CV diffèrent donc pour la loi non tronquée.
  table_13:
    shows: {en: Early-year scenarios, fr: Scénarios des premières années}
    ours: [ricker.comparison_2]
  table_14:
    shows: {en: Yield and overfishing probabilities, fr: Probabilités de rendement et de surpêche}
    ours: [ricker.profile_values]
  table_a2:
    shows: {en: Harvests and age counts, fr: Récoltes et effectifs par âge}
    ours: [ricker.harvest_data, ricker.age_data, age_counts.counts]
    remark:
      en: The proportions are printed to three decimals, so a rebuilt count near a rounding boundary can differ by one. The model is fitted to the printed counts.
      fr: Les proportions étant publiées à trois décimales, un effectif recalculé proche d’un seuil d’arrondi peut différer d’une unité. Le modèle est ajusté aux effectifs publiés.
  table_a3:
    shows: {en: In-river run and its CV, fr: Remonte en rivière et son CV}
    ours: [ricker.abundance_data]
  figure_1:
    shows: {en: Map, fr: Carte}
    remark: *text
  figure_2:
    shows: {en: Abundance by year, fr: Abondance par année}
    ours: [ricker.abundance]
  figure_3:
    shows: {en: Recruits and residuals, fr: Recrues et résidus}
    ours: [ricker.recruitment]
  figure_4:
    shows: {en: Age compositions, fr: Compositions par âge}
    ours: [ricker.ages]
  figure_5:
    shows: {en: Harvest rates of natural fish, fr: Taux de récolte des poissons naturels}
    ours: [ricker.harvest_rates]
    remark: {en: Its panels are our (a) and (d)., fr: Ses panneaux correspondent à nos panneaux (a) et (d).}
  figure_6:
    shows: {en: Stock-recruit curve, fr: Courbe stock-recrutement}
    ours: [ricker.curve]
    remark: &bands
      en: The original’s bands are 80% and 90% intervals, like ours, although its caption says otherwise.
      fr: Les bandes de l’original sont des intervalles à 80 % et à 90 %, comme les nôtres, contrairement à sa légende.
  figure_7:
    shows: {en: Productivity by brood year, fr: Productivité par année d’éclosion}
    ours: [ricker.productivity]
  figure_8:
    shows: {en: Spawners and benchmarks, fr: Géniteurs et points de référence}
    ours: [ricker.spawners]
  figure_9:
    shows: {en: Profiles and the earlier goal, fr: Profils et objectif antérieur}
    ours: [ricker.profiles]
  figure_10:
    shows: {en: Expected yield, fr: Rendement attendu}
    ours: [ricker.yield]
    remark: *bands
  figure_11:
    shows: {en: Profiles and the recommended goal, fr: Profils et objectif recommandé}
    ours: [ricker.goal]
  figure_12:
    shows: {en: Updated and earlier estimates, fr: Estimations révisées et antérieures}
    ours: [mark_recapture.series]
  figure_a4:
    shows: {en: Dropout rates, fr: Taux de décrochage}
    ours: [mark_recapture.dropout_rates]
    remark:
      en: Only the pooled curve can be drawn, since the counts of the four telemetry studies are not printed.
      fr: Seule la courbe combinée peut être tracée, car les effectifs des quatre études de télémétrie ne sont pas publiés.
  figure_b1:
    shows: {en: Posterior densities, fr: Densités a posteriori}
    ours: [ricker.densities]
