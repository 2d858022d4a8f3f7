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
      en: The original’s E01 chains did not converge, so only its medians are compared.
      fr: Les chaînes E01 de l’original n’ont pas convergé; seules ses médianes sont comparées.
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
  appendix_a:
    shows: {en: "Catch history", fr: "Historique des prises"}
    ours: [catch_at_age.catches]
    remark:
      en: Not rebuilt. Its results are taken as inputs.
      fr: Non reconstituée. Ses résultats servent de données.
  appendix_b:
    shows: {en: "Surveys", fr: "Relevés"}
    ours: [catch_at_age.index_fits]
    remark:
      en: Not rebuilt. Its results are taken as inputs.
      fr: Non reconstituée. Ses résultats servent de données.
  appendix_c:
    shows: {en: "Catch rates", fr: "Taux de capture"}
    ours: [catch_at_age.index_fits]
    remark:
      en: Not rebuilt. Its results are taken as inputs.
      fr: Non reconstituée. Ses résultats servent de données.
  appendix_d:
    shows: {en: "Biology", fr: "Biologie"}
    ours: [catch_at_age.biology, catch_at_age.ages_seen_1, catch_at_age.ages_seen_2, catch_at_age.ages_seen_3, catch_at_age.ages_seen_4]
    remark:
      en: Not rebuilt. Its results are taken as inputs.
      fr: Non reconstituée. Ses résultats servent de données.
  appendix_e:
    shows: {en: "Model equations", fr: "Équations du modèle"}
    ours: [catch_at_age.priors]
    remark:
      en: Our methods give the equations that the authors ran, which differ from those printed.
      fr: Nos méthodes donnent les équations que les auteurs ont exécutées, différentes de celles imprimées.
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
  table_f4:
    shows: {en: "Derived quantities", fr: "Grandeurs dérivées"}
    ours: [catch_at_age.derived]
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
  table_f19:
    shows: {en: "Further parameters", fr: "Autres paramètres"}
    ours: [catch_at_age.added_parameters_1]
  table_f20:
    shows: {en: "Derived quantities by run", fr: "Grandeurs dérivées par scénario"}
    ours: [catch_at_age.comparison_1]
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
  appendix_g:
    shows: {en: "Ecosystem", fr: "Écosystème"}
    ours: [catch_at_age.environment]
    remark:
      en: Not rebuilt. Its PDO series is taken as an input.
      fr: Non reconstituée. Sa série de l’ODP sert de donnée.
