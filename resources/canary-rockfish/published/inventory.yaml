# The tables and figures of Starr and Haigh (2023), and their counterparts here.
items:
  figure_1:
    shows: {en: "Areas", fr: "Zones"}
    remark:
      en: A map, not an analysis.
      fr: Une carte, et non une analyse.
  figure_2:
    shows: {en: "Map of catch rates", fr: "Carte des taux de capture"}
    remark:
      en: Commercial tows are not public.
      fr: Les traits commerciaux ne sont pas publics.
  figure_3:
    shows: {en: "Catch", fr: "Prises"}
    ours: [catch_at_age.catch]
  figure_4:
    shows: {en: "Catch against the 2009 series", fr: "Prises comparées à la série de 2009"}
    remark:
      en: That series is not public.
      fr: Cette série n’est pas publique.
  table_1:
    shows: {en: "Parameters", fr: "Paramètres"}
    ours: [catch_at_age.parameters]
  table_2:
    shows: {en: "Derived quantities", fr: "Grandeurs dérivées"}
    ours: [catch_at_age.derived]
  figure_5:
    shows: {en: "Recruitment", fr: "Recrutement"}
    ours: [catch_at_age.recruitment]
  figure_6:
    shows: {en: "Spawning biomass", fr: "Biomasse reproductrice"}
    ours: [catch_at_age.biomass]
  figure_7:
    shows: {en: "Phase plot", fr: "Diagramme de phase"}
    ours: [catch_at_age.phases]
  table_3:
    shows: {en: "Sensitivity runs", fr: "Analyses de sensibilité"}
    ours: [catch_at_age.scenarios]
  figure_8:
    shows: {en: "Depletion by run", fr: "Épuisement par scénario"}
    ours: [catch_at_age.scenario_biomass_1]
  figure_9:
    shows: {en: "Biomass by run", fr: "Biomasse par scénario"}
    ours: [catch_at_age.scenario_biomass_1]
  figure_10:
    shows: {en: "Status by run", fr: "État par scénario"}
    ours: [catch_at_age.scenario_status_1]
  table_4:
    shows: {en: "Runs to the mode", fr: "Ajustements au mode"}
    ours: [catch_at_age.comparison_2, catch_at_age.scenario_parameters_2, catch_at_age.scenario_modes_1]
    remark:
      en: The inputs of S16 and S18 are not public.
      fr: Les données de S16 et de S18 ne sont pas publiques.
  table_5:
    shows: {en: "Their likelihoods", fr: "Leurs vraisemblances"}
    ours: [catch_at_age.scenario_objectives_2, catch_at_age.scenario_objectives_1]
    remark:
      en: The inputs of S16 and S18 are not public.
      fr: Les données de S16 et de S18 ne sont pas publiques.
  figure_11:
    shows: {en: "Chains of the PDO runs", fr: "Chaînes des scénarios ODP"}
    ours: [catch_at_age.traces_scenarios_1, catch_at_age.chain_distributions_scenarios_1, catch_at_age.autocorrelations_scenarios_1]
  figure_12:
    shows: {en: "Their biomass", fr: "Leur biomasse"}
    ours: [catch_at_age.scenario_biomass_3]
  table_6:
    shows: {en: "Their posteriors", fr: "Leurs lois a posteriori"}
    ours: [catch_at_age.comparison_3, catch_at_age.derived_boxes_3]
    remark:
      en: The original’s E01 chains did not converge, so only its medians are compared. That run does not rule out a very large stock.
      fr: Les chaînes E01 de l’original n’ont pas convergé; seules ses médianes sont comparées. Ce scénario n’exclut pas un stock très abondant.
  table_7:
    shows: {en: "Their likelihoods", fr: "Leurs vraisemblances"}
    ours: [catch_at_age.scenario_objectives_3]
    remark:
      en: Our PDO series is the printed, rounded one.
      fr: Notre série de l’ODP est celle, arrondie, qui a été imprimée.
  figure_13:
    shows: {en: "Their recruitment deviations", fr: "Leurs écarts de recrutement"}
    ours: [catch_at_age.scenario_series_3, catch_at_age.environment]
  table_8:
    shows: {en: "Decision tables", fr: "Tableaux de décision"}
    ours: [catch_at_age.decision_above_lrp, catch_at_age.decision_above_usr, catch_at_age.decision_u_below_u_msy]
    remark:
      en: The original labels its exploitation columns one year late.
      fr: L’original décale d’un an les colonnes du taux d’exploitation.
  table_9:
    shows: {en: "Decision tables", fr: "Tableaux de décision"}
    ours: [catch_at_age.decision_above_depletion_20, catch_at_age.decision_above_depletion_40]
  figure_14:
    shows: {en: "Selectivity in S09", fr: "Sélectivité de S09"}
    ours: [catch_at_age.selectivity_s09]
  figure_a1:
    shows: {en: "Map of catch rates", fr: "Carte des taux de capture"}
    remark:
      en: Commercial tows are not public.
      fr: Les traits commerciaux ne sont pas publics.
  table_a1-2:
    shows: {en: "Quotas and management", fr: "Quotas et gestion"}
    remark:
      en: Not an analysis.
      fr: Il ne s’agit pas d’une analyse.
  figure_a2-3:
    shows: {en: "Catch by area, and ratios", fr: "Prises par zone et rapports"}
    remark:
      en: The landings databases are not public.
      fr: Les bases de données des débarquements ne sont pas publiques.
  table_a3:
    shows: {en: "Reconstruction ratios", fr: "Rapports de la reconstitution"}
    remark:
      en: The landings databases are not public.
      fr: Les bases de données des débarquements ne sont pas publiques.
  table_a4:
    shows: {en: "Catch history", fr: "Historique des prises"}
    ours: [catch_history.table_history]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_a4:
    shows: {en: "Catch history", fr: "Historique des prises"}
    ours: [catch_history.figure_history]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_a5-6:
    shows: {en: "Steps of the reconstruction", fr: "Étapes de la reconstitution"}
    remark:
      en: The landings databases are not public.
      fr: Les bases de données des débarquements ne sont pas publiques.
  figure_a7:
    shows: {en: "Catch against the 2009 series", fr: "Prises comparées à la série de 2009"}
    remark:
      en: Those series are not public.
      fr: Ces séries ne sont pas publiques.
  table_a5:
    shows: {en: "Reported catch", fr: "Prises déclarées"}
    ours: [catch_history.figure_gears, catch_history.figure_sectors]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_a8:
    shows: {en: "Reported catch", fr: "Prises déclarées"}
    ours: [catch_history.figure_gears, catch_history.figure_sectors]
    remark:
      en: From the printed table, which has no areas.
      fr: D’après le tableau imprimé, qui ne donne pas les zones.
  table_a6:
    shows: {en: "Allocation by area", fr: "Répartition par zone"}
    ours: [allocation.shares]
    remark:
      en: The original’s yearly shares use the wrong year’s total, which does not alter the result.
      fr: Les parts annuelles de l’original utilisent le total d’une autre année, sans effet sur le résultat.
  table_b1-8:
    shows: {en: "GIG and NMFS tows, strata and estimates", fr: "Traits, strates et estimations du CIG et du NMFS"}
    remark:
      en: The records of these surveys are not public.
      fr: Les données de ces relevés ne sont pas publiques.
  figure_b1-9:
    shows: {en: "GIG tows", fr: "Traits du CIG"}
    remark:
      en: The records of these surveys are not public.
      fr: Les données de ces relevés ne sont pas publiques.
  figure_b10:
    shows: {en: "GIG index", fr: "Indice du CIG"}
    ours: [other_indices.figure_historical]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_b11-19:
    shows: {en: "NMFS tows", fr: "Traits du NMFS"}
    remark:
      en: The records of these surveys are not public.
      fr: Les données de ces relevés ne sont pas publiques.
  figure_b20:
    shows: {en: "NMFS indices", fr: "Indices du NMFS"}
    ours: [other_indices.figure_historical]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_b21:
    shows: {en: "NMFS tows with a catch", fr: "Traits du NMFS avec prises"}
    remark:
      en: The records of these surveys are not public.
      fr: Les données de ces relevés ne sont pas publiques.
  table_b9:
    shows: {en: "QCS: tows by stratum", fr: "BRC : traits par strate"}
    ours: [survey_index.tows_1]
  table_b10:
    shows: {en: "QCS: door spread", fr: "BRC : écartement des panneaux"}
    remark:
      en: The public tows give swept area, not net measurements.
      fr: Les traits publics donnent la superficie balayée, et non les mesures du filet.
  table_b11:
    shows: {en: "QCS: index", fr: "BRC : indice"}
    ours: [survey_index.index_1]
    remark:
      en: In most years the public file lacks a few of the authors’ tows.
      fr: La plupart des années, il manque au fichier public quelques-uns des traits des auteurs.
  figure_b22-32:
    shows: {en: "QCS: maps", fr: "BRC : cartes"}
    ours: [survey_index.maps_1_1]
    remark:
      en: Without a coastline.
      fr: Sans trait de côte.
  figure_b33-35:
    shows: {en: "QCS: depths, index and tows with a catch", fr: "BRC : profondeurs, indice et traits avec prises"}
    ours: [survey_index.depths, survey_index.biomass, survey_index.positive]
  table_b12:
    shows: {en: "WCVI: tows by stratum", fr: "COIV : traits par strate"}
    ours: [survey_index.tows_2]
  table_b13:
    shows: {en: "WCVI: door spread", fr: "COIV : écartement des panneaux"}
    remark:
      en: The public tows give swept area, not net measurements.
      fr: Les traits publics donnent la superficie balayée, et non les mesures du filet.
  table_b14:
    shows: {en: "WCVI: index", fr: "COIV : indice"}
    ours: [survey_index.index_2]
  figure_b36-44:
    shows: {en: "WCVI: maps", fr: "COIV : cartes"}
    ours: [survey_index.maps_2_1]
    remark:
      en: Without a coastline.
      fr: Sans trait de côte.
  figure_b45-47:
    shows: {en: "WCVI: depths, index and tows with a catch", fr: "COIV : profondeurs, indice et traits avec prises"}
    ours: [survey_index.depths, survey_index.biomass, survey_index.positive]
  table_b15:
    shows: {en: "WCHG: tows by stratum", fr: "COHG : traits par strate"}
    ours: [survey_index.tows_3]
  table_b16:
    shows: {en: "WCHG: door spread", fr: "COHG : écartement des panneaux"}
    remark:
      en: The public tows give swept area, not net measurements.
      fr: Les traits publics donnent la superficie balayée, et non les mesures du filet.
  table_b17:
    shows: {en: "WCHG: index", fr: "COHG : indice"}
    ours: [survey_index.index_3]
    remark:
      en: The public tows give more biomass than the authors printed. The file lacks a few of their tows, but we have not found the whole cause.
      fr: Les traits publics donnent une biomasse supérieure à celle imprimée. Il manque au fichier quelques-uns des traits des auteurs, mais nous n’avons pas trouvé toute l’explication.
  figure_b48-55:
    shows: {en: "WCHG: maps", fr: "COHG : cartes"}
    ours: [survey_index.maps_3_1]
    remark:
      en: Without a coastline.
      fr: Sans trait de côte.
  figure_b56-58:
    shows: {en: "WCHG: depths, index and tows with a catch", fr: "COHG : profondeurs, indice et traits avec prises"}
    ours: [survey_index.depths, survey_index.biomass, survey_index.positive]
  table_b18:
    shows: {en: "HS: tows by stratum", fr: "DH : traits par strate"}
    ours: [survey_index.tows_4]
  table_b19:
    shows: {en: "HS: door spread", fr: "DH : écartement des panneaux"}
    remark:
      en: The public tows give swept area, not net measurements.
      fr: Les traits publics donnent la superficie balayée, et non les mesures du filet.
  table_b20:
    shows: {en: "HS: index", fr: "DH : indice"}
    ours: [survey_index.index_4]
  figure_b59-67:
    shows: {en: "HS: maps", fr: "DH : cartes"}
    ours: [survey_index.maps_4_1]
    remark:
      en: Without a coastline.
      fr: Sans trait de côte.
  figure_b68-70:
    shows: {en: "HS: depths, index and tows with a catch", fr: "DH : profondeurs, indice et traits avec prises"}
    ours: [survey_index.depths, survey_index.biomass, survey_index.positive]
  figure_b71-74:
    shows: {en: "Geostatistical indices", fr: "Indices géostatistiques"}
    remark:
      en: Those series are not public.
      fr: Ces séries ne sont pas publiques.
  figure_b75:
    shows: {en: "Longline survey areas", fr: "Zones des relevés à la palangre"}
    remark:
      en: Not an analysis.
      fr: Il ne s’agit pas d’une analyse.
  figure_b76:
    shows: {en: "Longline indices", fr: "Indices à la palangre"}
    ours: [other_indices.figure_longline]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  table_b21:
    shows: {en: "Longline indices", fr: "Indices à la palangre"}
    ours: [other_indices.figure_longline]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_b77:
    shows: {en: "Longline sets with a catch", fr: "Calées de palangre avec prises"}
    remark:
      en: The records of these surveys are not public.
      fr: Les données de ces relevés ne sont pas publiques.
  table_c1-3:
    shows: {en: "CPUE settings", fr: "Réglages de l’analyse des CPUE"}
    remark:
      en: Not an analysis.
      fr: Il ne s’agit pas d’une analyse.
  table_c4-9:
    shows: {en: "CPUE data and models", fr: "Données et modèles des CPUE"}
    ours: [other_indices.figure_cpue]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_c1-2:
    shows: {en: "CPUE data", fr: "Données des CPUE"}
    remark:
      en: Commercial tows are not public.
      fr: Les traits commerciaux ne sont pas publics.
  figure_c3:
    shows: {en: "Positive catch rates", fr: "Taux de capture positifs"}
    ours: [other_indices.figure_cpue]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_c4-9:
    shows: {en: "Lognormal residuals and effects", fr: "Résidus et effets du modèle log-normal"}
    remark:
      en: Commercial tows are not public.
      fr: Les traits commerciaux ne sont pas publics.
  figure_c10:
    shows: {en: "Binomial index", fr: "Indice binomial"}
    ours: [other_indices.figure_cpue]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_c11-14:
    shows: {en: "Binomial effects", fr: "Effets du modèle binomial"}
    remark:
      en: Commercial tows are not public.
      fr: Les traits commerciaux ne sont pas publics.
  figure_c15:
    shows: {en: "Combined index", fr: "Indice combiné"}
    ours: [other_indices.figure_cpue]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_c16-19:
    shows: {en: "CPUE against surveys", fr: "CPUE comparées aux relevés"}
    ours: [other_indices.figure_against_surveys]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_c20:
    shows: {en: "Tweedie indices", fr: "Indices de Tweedie"}
    ours: [other_indices.figure_tweedie]
    remark:
      en: Only one of the two Tweedie series is public.
      fr: Une seule des deux séries de Tweedie est publique.
  table_d1:
    shows: {en: "Filters", fr: "Filtres"}
    remark:
      en: Not an analysis.
      fr: Il ne s’agit pas d’une analyse.
  table_d2:
    shows: {en: "Length and weight", fr: "Longueur et poids"}
    ours: [length_weight.curves]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_d1-2:
    shows: {en: "Length and weight", fr: "Longueur et poids"}
    ours: [length_weight.weights]
    remark:
      en: The printed curves, without the fish.
      fr: Courbes imprimées, sans les poissons.
  table_d3:
    shows: {en: "Fish aged", fr: "Poissons dont l’âge a été lu"}
    remark:
      en: The records of single fish are not public.
      fr: Les mesures individuelles ne sont pas publiques.
  table_d4:
    shows: {en: "Growth", fr: "Croissance"}
    ours: [growth.length_curves]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  figure_d3-5:
    shows: {en: "Growth", fr: "Croissance"}
    ours: [growth.lengths]
    remark:
      en: The printed curves, without the fish.
      fr: Courbes imprimées, sans les poissons.
  figure_d6-7:
    shows: {en: "Lengths and maturity stages", fr: "Longueurs et stades de maturité"}
    remark:
      en: The records of single fish are not public.
      fr: Les mesures individuelles ne sont pas publiques.
  table_d5:
    shows: {en: "Maturity codes", fr: "Codes de maturité"}
    remark:
      en: Not an analysis.
      fr: Il ne s’agit pas d’une analyse.
  figure_d8:
    shows: {en: "Maturity ogives", fr: "Ogives de maturité"}
    ours: [maturity.curves]
    remark:
      en: For females, fitted to the printed proportions, which omit some ages.
      fr: Pour les femelles, d’après les proportions imprimées, qui omettent certains âges.
  table_d6:
    shows: {en: "Maturity at age", fr: "Maturité selon l’âge"}
    ours: [maturity.shares]
    remark:
      en: For females, fitted to the printed proportions, which omit some ages.
      fr: Pour les femelles, d’après les proportions imprimées, qui omettent certains âges.
  table_d7:
    shows: {en: "M from longevity", fr: "M d’après la longévité"}
    ours: [natural_mortality.rates]
    remark:
      en: The quantiles of age need the records of single fish.
      fr: Les quantiles de l’âge exigent les mesures individuelles.
  figure_d9:
    shows: {en: "Distribution of ages", fr: "Répartition des âges"}
    remark:
      en: The records of single fish are not public.
      fr: Les mesures individuelles ne sont pas publiques.
  table_d8:
    shows: {en: "Weighting equations", fr: "Équations de pondération"}
    remark:
      en: Not an analysis.
      fr: Il ne s’agit pas d’une analyse.
  table_d9-10:
    shows: {en: "Age samples", fr: "Échantillons d’âges"}
    remark:
      en: The records of single fish are not public.
      fr: Les mesures individuelles ne sont pas publiques.
  figure_d10-14:
    shows: {en: "Age compositions", fr: "Compositions selon l’âge"}
    ours: [catch_at_age.ages_seen_1, catch_at_age.ages_seen_2, catch_at_age.ages_seen_3, catch_at_age.ages_seen_4, catch_at_age.ages_seen_5, catch_at_age.ages_seen_6, catch_at_age.ages_seen_7, catch_at_age.ages_seen_8]
    remark:
      en: The years in the model files. The halibut survey is not among them.
      fr: Années figurant dans les fichiers de modèle. Le relevé du flétan n’en fait pas partie.
  figure_d15:
    shows: {en: "Repeat readings", fr: "Lectures répétées"}
    remark:
      en: The records of single fish are not public.
      fr: Les mesures individuelles ne sont pas publiques.
  table_d11:
    shows: {en: "Ageing error", fr: "Erreur de détermination de l’âge"}
    ours: [ageing_error.sds]
  figure_d16:
    shows: {en: "Ageing error", fr: "Erreur de détermination de l’âge"}
    ours: [ageing_error.vectors]
  figure_d17:
    shows: {en: "Map of catch rates", fr: "Carte des taux de capture"}
    remark:
      en: Commercial tows are not public.
      fr: Les traits commerciaux ne sont pas publics.
  figure_d18-23:
    shows: {en: "Sizes and ages by region", fr: "Tailles et âges par région"}
    remark:
      en: The records of single fish are not public.
      fr: Les mesures individuelles ne sont pas publiques.
  figure_d24:
    shows: {en: "Growth by region", fr: "Croissance par région"}
    ours: [growth.lengths]
    remark:
      en: From the printed table, since its records are not public.
      fr: D’après le tableau imprimé, les données n’étant pas publiques.
  appendix_e:
    shows: {en: "Model equations", fr: "Équations du modèle"}
    ours: [catch_at_age.priors]
    remark:
      en: Our methods give the equations that the authors ran, which differ from those printed.
      fr: Nos méthodes donnent les équations que les auteurs ont exécutées, différentes de celles imprimées.
  figure_e1:
    shows: {en: "Process error of the CPUE", fr: "Erreur de processus des CPUE"}
    ours: [cpue_process_error.spline]
  table_f1:
    shows: {en: "Priors and modes", fr: "Lois a priori et modes"}
    ours: [catch_at_age.priors, catch_at_age.parameters]
  table_f2:
    shows: {en: "Likelihood", fr: "Vraisemblance"}
    ours: [catch_at_age.objective]
  figure_f1:
    shows: {en: "Priors and modes", fr: "Lois a priori et modes"}
    ours: [catch_at_age.densities]
  figure_f2:
    shows: {en: "Index fits", fr: "Ajustements aux indices"}
    ours: [catch_at_age.index_fits]
  figure_f3:
    shows: {en: "Trawl: age fits", fr: "Chalut : ajustements aux âges"}
    ours: [catch_at_age.age_fits_1_1]
  figure_f4:
    shows: {en: "Trawl: age residuals", fr: "Chalut : résidus des âges"}
    ours: [catch_at_age.age_residuals_1]
  figure_f5:
    shows: {en: "QCS: age fits", fr: "BRC : ajustements aux âges"}
    ours: [catch_at_age.age_fits_2_1]
  figure_f6:
    shows: {en: "QCS: age residuals", fr: "BRC : résidus des âges"}
    ours: [catch_at_age.age_residuals_2]
  figure_f7:
    shows: {en: "WCVI: age fits", fr: "COIV : ajustements aux âges"}
    ours: [catch_at_age.age_fits_3_1]
  figure_f8:
    shows: {en: "WCVI: age residuals", fr: "COIV : résidus des âges"}
    ours: [catch_at_age.age_residuals_3]
  figure_f9:
    shows: {en: "NMFS: age fits", fr: "NMFS : ajustements aux âges"}
    ours: [catch_at_age.age_fits_4_1]
  figure_f10:
    shows: {en: "NMFS: age residuals", fr: "NMFS : résidus des âges"}
    ours: [catch_at_age.age_residuals_4]
  figure_f11:
    shows: {en: "Mean age", fr: "Âge moyen"}
    ours: [catch_at_age.mean_ages]
  figure_f12:
    shows: {en: "Selectivity", fr: "Sélectivité"}
    ours: [catch_at_age.selectivity]
  figure_f13:
    shows: {en: "Biomass at the mode", fr: "Biomasse au mode"}
    ours: [catch_at_age.biomass_at_mode]
  figure_f14:
    shows: {en: "Recruitment at the mode", fr: "Recrutement au mode"}
    ours: [catch_at_age.recruitment_at_mode]
  figure_f15:
    shows: {en: "Stock and recruitment", fr: "Stock et recrutement"}
    ours: [catch_at_age.stock_recruit]
  figure_f16:
    shows: {en: "Profiles", fr: "Profils"}
    ours: [catch_at_age.profile_1, catch_at_age.profile_2]
  figure_f17:
    shows: {en: "Retrospective fits", fr: "Ajustements rétrospectifs"}
    ours: [catch_at_age.peeled_indices, catch_at_age.retrospective]
  figure_f18:
    shows: {en: "Retrospective estimates", fr: "Estimations rétrospectives"}
    ours: [catch_at_age.retrospective]
  table_f3:
    shows: {en: "Parameters", fr: "Paramètres"}
    ours: [catch_at_age.parameters]
    remark: &tail
      en: Monte Carlo error decides whether an outer percentile is within tolerance.
      fr: L’erreur de Monte-Carlo décide si un centile extrême respecte la tolérance.
  table_f4:
    shows: {en: "Derived quantities", fr: "Grandeurs dérivées"}
    ours: [catch_at_age.derived]
    remark: *tail
  table_f5:
    shows: {en: "Likelihood", fr: "Vraisemblance"}
    ours: [catch_at_age.objective]
  table_f6:
    shows: {en: "Modes and medians", fr: "Modes et médianes"}
    ours: [catch_at_age.parameters]
  table_f7:
    shows: {en: "Derived quantities", fr: "Grandeurs dérivées"}
    ours: [catch_at_age.derived]
  figure_f19:
    shows: {en: "Traces", fr: "Tracés des chaînes"}
    ours: [catch_at_age.traces_base_1]
  figure_f20:
    shows: {en: "Chain distributions", fr: "Répartitions des chaînes"}
    ours: [catch_at_age.chain_distributions_base_1]
  figure_f21:
    shows: {en: "Autocorrelation", fr: "Autocorrélation"}
    ours: [catch_at_age.autocorrelations_base_1]
  figure_f22:
    shows: {en: "Posteriors and priors", fr: "Lois a posteriori et a priori"}
    ours: [catch_at_age.densities]
  figure_f23:
    shows: {en: "Spawning biomass", fr: "Biomasse reproductrice"}
    ours: [catch_at_age.biomass, catch_at_age.outlook]
  figure_f24:
    shows: {en: "Relative biomass", fr: "Biomasse relative"}
    ours: [catch_at_age.biomass]
  figure_f25:
    shows: {en: "Exploitation", fr: "Exploitation"}
    ours: [catch_at_age.exploitation]
  figure_f26:
    shows: {en: "Recruitment", fr: "Recrutement"}
    ours: [catch_at_age.recruitment]
  figure_f27:
    shows: {en: "Phase plot", fr: "Diagramme de phase"}
    ours: [catch_at_age.phases]
  figure_f28:
    shows: {en: "Status", fr: "État"}
    ours: [catch_at_age.status]
  table_f8:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_above_lrp]
  table_f9:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_above_usr]
  table_f10:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_above_ssb_msy]
  table_f11:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_u_below_u_msy]
  table_f12:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_above_current]
  table_f13:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_u_below_current]
    remark:
      en: A catch of 750 t keeps the exploitation rate close to its present value, so a small difference in biomass moves that row’s probabilities far. Ours are lower.
      fr: Des prises de 750 t maintiennent le taux d’exploitation près de sa valeur actuelle; un faible écart de biomasse modifie donc beaucoup les probabilités de cette ligne. Les nôtres sont plus faibles.
  table_f14:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_above_depletion_20]
  table_f15:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_above_depletion_40]
  table_f16:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_above_depletion_50]
  table_f17:
    shows: {en: "Decision table", fr: "Tableau de décision"}
    ours: [catch_at_age.decision_above_depletion_70]
  figure_f29:
    shows: {en: "Traces by run", fr: "Tracés par scénario"}
    ours: [catch_at_age.traces_scenarios_1]
  figure_f30:
    shows: {en: "Chain distributions by run", fr: "Répartitions par scénario"}
    ours: [catch_at_age.chain_distributions_scenarios_1]
  figure_f31:
    shows: {en: "Autocorrelation by run", fr: "Autocorrélation par scénario"}
    ours: [catch_at_age.autocorrelations_scenarios_1]
  table_f18:
    shows: {en: "Parameters by run", fr: "Paramètres par scénario"}
    ours: [catch_at_age.scenario_parameters_1]
    remark: &sampled
      en: Both sets of values have Monte Carlo error, and the original does not give its own.
      fr: Les deux séries de valeurs comportent une erreur de Monte-Carlo, que l’original ne chiffre pas.
  table_f19:
    shows: {en: "Further parameters", fr: "Autres paramètres"}
    ours: [catch_at_age.added_parameters_1]
    remark:
      en: The data say little about the dome of S09, whose tails are slow to sample.
      fr: Les données renseignent peu sur le dôme de S09, dont les queues sont lentes à échantillonner.
  table_f20:
    shows: {en: "Derived quantities by run", fr: "Grandeurs dérivées par scénario"}
    ours: [catch_at_age.comparison_1]
    remark: *sampled
  table_f21:
    shows: {en: "Likelihoods by run", fr: "Vraisemblances par scénario"}
    ours: [catch_at_age.scenario_objectives_1]
  figure_f32:
    shows: {en: "Depletion by run", fr: "Épuisement par scénario"}
    ours: [catch_at_age.scenario_biomass_1]
  figure_f33:
    shows: {en: "Biomass by run", fr: "Biomasse par scénario"}
    ours: [catch_at_age.scenario_biomass_1]
  figure_f34:
    shows: {en: "Deviations by run", fr: "Écarts par scénario"}
    ours: [catch_at_age.scenario_series_1]
  figure_f35:
    shows: {en: "Recruitment by run", fr: "Recrutement par scénario"}
    ours: [catch_at_age.scenario_series_1]
  figure_f36:
    shows: {en: "Exploitation by run", fr: "Exploitation par scénario"}
    ours: [catch_at_age.scenario_series_1]
  figure_f37:
    shows: {en: "Parameters by run", fr: "Paramètres par scénario"}
    ours: [catch_at_age.parameter_boxes_1]
  figure_f38:
    shows: {en: "Derived quantities by run", fr: "Grandeurs dérivées par scénario"}
    ours: [catch_at_age.derived_boxes_1]
  figure_f39:
    shows: {en: "Status by run", fr: "État par scénario"}
    ours: [catch_at_age.scenario_status_1]
  figure_g1-17:
    shows: {en: "Range, depths and species caught alongside", fr: "Aire, profondeurs et espèces associées"}
    remark:
      en: Commercial tows are not public.
      fr: Les traits commerciaux ne sont pas publics.
  table_g1-4:
    shows: {en: "Species caught alongside", fr: "Espèces associées"}
    remark:
      en: Commercial tows are not public.
      fr: Les traits commerciaux ne sont pas publics.
  table_g5:
    shows: {en: "Winter PDO", fr: "ODP hivernale"}
    ours: [climate.table_pdo]
  figure_g18:
    shows: {en: "Winter PDO", fr: "ODP hivernale"}
    ours: [climate.figure_pdo]
