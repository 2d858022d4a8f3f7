# Every table and figure of Zhu et al. (2025), and its counterpart in our document.
items:
  table_1:
    shows: {en: Variables of the net sets, fr: Variables des calées}
    remark: &text
      en: Not an analysis.
      fr: Ce n’est pas une analyse.
  table_2:
    shows: {en: Equations of the catch-rate models, fr: Équations des modèles de taux de capture}
    remark: *text
  table_3:
    shows: {en: Fish sampled, fr: Poissons échantillonnés}
    ours: [records.table_samples]
    remark:
      en: Five of its printed totals differ from the sums of their columns. We keep the rows.
      fr: Cinq de ses totaux imprimés diffèrent de la somme de leur colonne. Nous retenons les lignes.
  table_4:
    shows: {en: Equations of DB-SRA, fr: Équations de l’ARSE}
    ours: [dbsra.comparison_1]
    remark:
      en: It lacks the mortality term that its results need. A scenario leaves that term out.
      fr: Il y manque le terme de mortalité qu’exigent ses résultats. Un scénario omet ce terme.
  table_5:
    shows: {en: Equations of surplus production, fr: Équations de la production excédentaire}
    remark: *text
  table_6:
    shows: {en: Equations of the catch-at-age model, fr: Équations du modèle de prises selon l’âge}
    remark: *text
  table_7:
    shows: {en: Symbols of that model, fr: Symboles de ce modèle}
    remark: *text
  table_8:
    shows: {en: Harvest, fr: Récolte}
    ours: [records.table_harvest]
  table_9:
    shows: {en: Empty sets, fr: Calées vides}
    ours: [records.table_sets, records.table_empty, records.table_percent]
  table_10:
    shows: {en: Six catch-rate models, fr: Six modèles de taux de capture}
    remark:
      en: Needs the records of single net sets. Its hurdle model’s year effects are inputs to the reconstructed index.
      fr: Exige les données de chaque calée. Les effets annuels de son modèle à obstacle servent à reconstituer l’indice.
  table_11:
    shows: {en: Size and growth, fr: Taille et croissance}
    ours: [length_weight.curves, growth.length_curves, natural_mortality.traits]
    remark:
      en: Its parameters are our inputs. Fitting them needs the records of single fish.
      fr: Ses paramètres sont nos données d’entrée. Leur ajustement exige les mesures individuelles.
  table_12:
    shows: {en: Natural mortality at age, fr: Mortalité naturelle selon l’âge}
    ours: [natural_mortality.rates, natural_mortality.by_age_1, natural_mortality.by_age_2, natural_mortality.by_age_3]
    remark:
      en: We inferred t₀ from this table. Its header gives weights in kg, but its values need grams.
      fr: Nous avons déduit t₀ de ce tableau. Son en-tête donne les poids en kg, mais ses valeurs exigent des grammes.
  table_13:
    shows: {en: Results of DB-SRA, fr: Résultats de l’ARSE}
    ours: [dbsra.estimates]
    remark:
      en: We inferred several settings from this table, so agreement is a calibration and not a validation.
      fr: "Nous avons déduit plusieurs réglages de ce tableau : la concordance est un calage, et non une validation."
  table_14:
    shows: {en: Results of surplus production, fr: Résultats de la production excédentaire}
    ours: [surplus_production.parameters, surplus_production.derived]
    remark:
      en: Not reproduced, since its index and priors are not published. Its K seems to lie on a bound, at ln K = 10. Ours is an illustration on the reconstructed index.
      fr: Non reproduit, car son indice et ses lois a priori ne sont pas publiés. Son K semble se trouver sur une borne, à ln K = 10. Le nôtre est une illustration sur l’indice reconstitué.
  table_15:
    shows: {en: Average of three models, fr: Moyenne de trois modèles}
    ours: [model_average.average_as_published]
    remark:
      en: Computed from its own printed columns, so this checks the averaging alone.
      fr: Calculée à partir de ses propres colonnes imprimées, ce qui ne vérifie que le calcul de la moyenne.
  figure_1:
    shows: {en: Map, fr: Carte}
    remark: *text
  figure_2:
    shows: {en: Sets by day, fr: Calées par jour}
    remark: &sets
      en: Needs the records of single net sets, which are not public.
      fr: Exige les données de chaque calée, qui ne sont pas publiques.
  figure_3:
    shows: {en: Sets by water level and turbidity, fr: Calées selon le niveau d’eau et la turbidité}
    remark: *sets
  figure_4:
    shows: {en: Water temperature, fr: Température de l’eau}
    remark: *sets
  figure_5:
    shows: {en: Pairs of covariates, fr: Paires de covariables}
    remark: *sets
  figure_6:
    shows: {en: Sets by year and site, fr: Calées par année et par site}
    ours: [records.figure_sets]
  figure_7:
    shows: {en: Sets by mesh, fr: Calées selon le maillage}
    remark: *sets
  figure_8:
    shows: {en: Sets by net length and soak time, fr: Calées selon la longueur du filet et la durée}
    remark: *sets
  figure_9:
    shows: {en: Harvest and mean size, fr: Récolte et taille moyenne}
    ours: [records.figure_harvest]
    remark:
      en: In numbers only. Weights and sizes need the records of single fish.
      fr: En nombre seulement. Les poids et les tailles exigent les mesures individuelles.
  figure_10:
    shows: {en: Nominal catch rates, fr: Taux de capture nominaux}
    remark: *sets
  figure_11:
    shows: {en: Their frequencies, fr: Leurs fréquences}
    remark: *sets
  figure_12:
    shows: {en: Standardised indices, fr: Indices normalisés}
    ours: [reconstructed_index.figure_index]
    remark:
      en: Ours is a reconstruction of the hurdle model’s index alone.
      fr: Le nôtre est une reconstitution du seul indice du modèle à obstacle.
  figure_13:
    shows: {en: Sizes by year, fr: Tailles par année}
    remark: &fish
      en: Needs the records of single fish, which are not public.
      fr: Exige les mesures individuelles, qui ne sont pas publiques.
  figure_14:
    shows: {en: Proportions at age, fr: Proportions selon l’âge}
    remark: *fish
  figure_15:
    shows: {en: Weight at length, fr: Poids selon la longueur}
    ours: [length_weight.weights]
    remark:
      en: The printed curves, without the fish.
      fr: Les courbes imprimées, sans les poissons.
  figure_16:
    shows: {en: Length and weight at age, fr: Longueur et poids selon l’âge}
    ours: [growth.lengths, natural_mortality.weights]
    remark:
      en: The printed curves, without the fish.
      fr: Les courbes imprimées, sans les poissons.
  figure_17:
    shows: {en: Natural mortality at age, fr: Mortalité naturelle selon l’âge}
    ours: [natural_mortality.ages]
  figure_18:
    shows: {en: Harvest and sustainable yield, fr: Récolte et rendement durable}
    ours: [dbsra.catches]
    remark:
      en: What its text calls the mean harvest, 1,493 fish, is the median.
      fr: Ce que son texte appelle la récolte moyenne, 1 493 poissons, est la médiane.
  figure_19:
    shows: {en: Pairs of DB-SRA’s inputs and results, fr: Paires de valeurs d’entrée et de résultats de l’ARSE}
    ours: [dbsra.pairs_inputs]
  figure_20:
    shows: {en: Pairs of its reference points, fr: Paires de ses points de référence}
    ours: [dbsra.pairs_benchmarks]
  figure_21:
    shows: {en: Abundance and the overfishing limit, fr: Abondance et limite de surpêche}
    ours: [dbsra.stock]
    remark:
      en: "We show 95% intervals, not SDs. Its abundance for 2015 is doubtful: its own status for 2014 implies about 12,250 fish a year earlier."
      fr: "Nous montrons des intervalles à 95 %, et non des écarts-types. Son abondance de 2015 est douteuse : son propre état de 2014 suppose environ 12 250 poissons un an plus tôt."
  figure_22:
    shows: {en: Status by DB-SRA, fr: État selon l’ARSE}
    ours: [dbsra.status]
    remark:
      en: It shows ratios of summaries, which we draw beside the ratios within each draw.
      fr: Elle montre des rapports de statistiques, que nous traçons à côté des rapports propres à chaque tirage.
  figure_23:
    shows: {en: Surplus production’s fit, fr: Ajustement de la production excédentaire}
    ours: [surplus_production.overview, surplus_production.index_fits]
    remark: &surplus
      en: An illustration on the reconstructed index, with our priors.
      fr: Illustration sur l’indice reconstitué, avec nos lois a priori.
  figure_24:
    shows: {en: Its posterior, fr: Sa loi a posteriori}
    ours: [surplus_production.pairs, surplus_production.densities]
    remark: *surplus
  figure_25:
    shows: {en: Its abundance and status, fr: Son abondance et son état}
    ours: [surplus_production.overview, surplus_production.status]
    remark: *surplus
  figure_26:
    shows: {en: Catch-at-age fits to index and harvest, fr: "Prises selon l’âge : ajustement à l’indice et à la récolte"}
    remark: &age
      en: "Cannot be run: the index, the ages, the harvest in weight and the priors are not published."
      fr: "Irréalisable : l’indice, les âges, la récolte en poids et les lois a priori ne sont pas publiés."
  figure_27:
    shows: {en: Its fit to ages, fr: Son ajustement aux âges}
    remark: *age
  figure_28:
    shows: {en: Its fishing mortality, fr: Sa mortalité par pêche}
    remark: *age
  figure_29:
    shows: {en: "Its abundance, recruits and spawners", fr: "Son abondance, ses recrues et ses géniteurs"}
    remark: *age
  figure_30:
    shows: {en: Its status, fr: Son état du stock}
    remark: *age
  figure_31:
    shows: {en: Its parameters, fr: Ses paramètres}
    remark: *age
  figure_32:
    shows: {en: Its reference points, fr: Ses points de référence}
    remark: *age
