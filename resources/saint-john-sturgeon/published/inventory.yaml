# The tables and figures of Huynh, Themelis and Bradford (2024), and their counterparts here.
items:
  table_1:
    shows: {en: Biological parameters, fr: Paramètres biologiques}
    ours: [catch_at_age.growth, catch_at_age.priors, natural_mortality.traits]
    remark:
      en: These are inputs, not estimates.
      fr: Ce sont des données d’entrée, et non des estimations.
  table_2:
    shows: {en: Natural mortality, fr: Mortalité naturelle}
    ours: [natural_mortality.rates]
    remark:
      en: The original names the 5% survival rule after Hoenig.
      fr: L’original attribue à Hoenig la règle de la survie de 5 %.
  table_3:
    shows: {en: Catch-rate models, fr: Modèles des taux de capture}
    ours: [cpue.formulas, cpue.models, cpue.scenario_models]
    remark:
      en: The original counts three Augusts twice, as does our base case. It truncates some differences in AIC.
      fr: L’original compte deux fois trois mois d’août, comme notre cas de base. Il tronque certains écarts d’AIC.
  table_4:
    shows: {en: Catch-rate index, fr: Indice des taux de capture}
    ours: [cpue.indices, cpue.comparison]
    remark:
      en: The observed value of 2016 and the error of 2018 are misrounded in the original.
      fr: La valeur observée de 2016 et l’erreur de 2018 sont mal arrondies dans l’original.
  table_5:
    shows: {en: "Biomass, spawners and F by year", fr: "Biomasse, géniteurs et F par année"}
    ours: [catch_at_age.history_at_mode]
    remark:
      en: The row for 1879 is the unfished state. The original counts its spawners in January, unlike those of every other year; we count them when they spawn.
      fr: La ligne de 1879 correspond à l’état non exploité. L’original en compte les géniteurs en janvier, contrairement à ceux des autres années; nous les comptons à la fraie.
  table_6:
    shows: {en: Scenarios, fr: Scénarios}
    ours: [catch_at_age.scenarios]
  table_7:
    shows: {en: Reference points for F, fr: Points de référence de F}
    ours: [catch_at_age.f_points]
    remark:
      en: The original swaps the F₀.₁ of its reference model with that of the fleets by sex. The spawning-potential points that it gives for all models but the dome are those of the fleets by sex, and are compared with ours for that scenario.
      fr: L’original intervertit le F₀,₁ de son modèle de référence et celui des flottilles par sexe. Les points de potentiel reproducteur qu’il donne pour tous les modèles sauf le dôme sont ceux des flottilles par sexe; ils sont comparés aux nôtres pour ce scénario.
  table_8:
    shows: {en: Status and projection by scenario, fr: État et projection par scénario}
    ours: [catch_at_age.quota_status, catch_at_age.f_ratio_given]
    remark:
      en: The original divides every scenario’s F by the same reference points. It misprints the dome’s biomass ratio of 2020, which its own two biomasses put at 1.97. Its row for a steepness of 0.6 is the base case.
      fr: "L’original divise le F de tous les scénarios par les mêmes points de référence. Le rapport des biomasses de 2020 du dôme y est erroné : ses deux propres biomasses donnent 1,97. Sa ligne pour un taux de variation de 0,6 est le cas de base."
  table_9:
    shows: {en: F against spawning-potential points, fr: F et points de potentiel reproducteur}
    ours: [catch_at_age.f_ratio_given, catch_at_age.f_ratio]
    remark:
      en: It too uses the same reference points for every scenario.
      fr: Là aussi, les points de référence sont les mêmes pour tous les scénarios.
  figure_1:
    shows: {en: Historical landings, fr: Débarquements historiques}
    ours: [landings.figure_weights]
  figure_2:
    shows: {en: River lengths of females, fr: Longueurs des femelles en rivière}
    ours: [catch_at_age.lengths_seen_1, catch_at_age.length_fits_1_1]
  figure_3:
    shows: {en: River lengths of males, fr: Longueurs des mâles en rivière}
    ours: [catch_at_age.lengths_seen_1, catch_at_age.length_fits_1_1]
  figure_4:
    shows: {en: Bay of Fundy lengths, fr: Longueurs dans la baie de Fundy}
    ours: [catch_at_age.length_fits_2_1]
  figure_5:
    shows: {en: Bay of Fundy ages, fr: Âges dans la baie de Fundy}
    ours: [catch_at_age.age_fits_1_1]
  figure_6:
    shows: {en: River flow, fr: Débit de la rivière}
    ours: [cpue.daily_flow]
    remark:
      en: Daily means, which the original’s caption calls hourly.
      fr: Moyennes quotidiennes, que la légende de l’original dit horaires.
  figure_7:
    shows: {en: Catch rate against flow, fr: Taux de capture selon le débit}
    ours: [cpue.scatter_flow]
    remark:
      en: Ours has only the days that the models use.
      fr: La nôtre se limite aux jours qu’utilisent les modèles.
  figure_8:
    shows: {en: Maturity, fr: Maturité}
    ours: [catch_at_age.biology]
  figure_9:
    shows: {en: Share of females, fr: Part des femelles}
    ours: [sex_ratio.trend]
  figure_10:
    shows: {en: Catch-rate residuals, fr: Résidus des taux de capture}
    ours: [cpue.residuals, cpue.residual_checks]
    remark:
      en: Ours are quantile residuals, and the original’s are deviance residuals.
      fr: Les nôtres sont des résidus quantiles, et ceux de l’original, des résidus de déviance.
  figure_11:
    shows: {en: Observed and standardised catch rates, fr: Taux de capture observés et normalisés}
    ours: [cpue.index]
  figure_12:
    shows: {en: Biomass and F, fr: Biomasse et F}
    ours: [catch_at_age.quota]
  figure_13:
    shows: {en: Selectivity and maturity, fr: Sélectivité et maturité}
    ours: [catch_at_age.selectivity, catch_at_age.length_selectivity]
  figure_14:
    shows: {en: Fit to river lengths of females, fr: Ajustement aux longueurs des femelles en rivière}
    ours: [catch_at_age.length_fits_1_1]
  figure_15:
    shows: {en: Fit to river lengths of males, fr: Ajustement aux longueurs des mâles en rivière}
    ours: [catch_at_age.length_fits_1_1]
  figure_16:
    shows: {en: Fit to Bay of Fundy lengths, fr: Ajustement aux longueurs de la baie de Fundy}
    ours: [catch_at_age.length_fits_2_1]
  figure_17:
    shows: {en: Fit to Bay of Fundy ages, fr: Ajustement aux âges de la baie de Fundy}
    ours: [catch_at_age.age_fits_1_1]
  figure_18:
    shows: {en: Fit to the index, fr: Ajustement à l’indice}
    ours: [catch_at_age.index_fits]
  figure_19:
    shows: {en: Biomass by greatest F, fr: Biomasse selon le F maximal}
    ours: [catch_at_age.scenario_biomass_1]
  figure_20:
    shows: {en: Biomass with fleets by sex, fr: Biomasse avec les flottilles par sexe}
    ours: [catch_at_age.scenario_biomass_4]
  figure_21:
    shows: {en: Share of females in the historical catch, fr: Part des femelles dans les prises historiques}
    ours: [catch_at_age.female_share]
  figure_22:
    shows: {en: Biomass with a dome, fr: Biomasse avec un dôme}
    ours: [catch_at_age.scenario_biomass_4]
  figure_23:
    shows: {en: Domed selectivity, fr: Sélectivité en dôme}
    ours: [catch_at_age.selectivity_dome, catch_at_age.length_selectivity_dome]
  figure_24:
    shows: {en: Its fit to female lengths, fr: Son ajustement aux longueurs des femelles}
    ours: [catch_at_age.length_fits_dome_1_1]
  figure_25:
    shows: {en: Its fit to male lengths, fr: Son ajustement aux longueurs des mâles}
    ours: [catch_at_age.length_fits_dome_1_1]
  figure_26:
    shows: {en: Biomass by share of the Bay of Fundy catch, fr: Biomasse selon la part des prises de la baie de Fundy}
    ours: [catch_at_age.scenario_biomass_2]
  figure_27:
    shows: {en: Profile of steepness, fr: Profil du taux de variation}
    ours: [catch_at_age.profile_1]
  figure_28:
    shows: {en: Biomass by steepness, fr: Biomasse selon le taux de variation}
    ours: [catch_at_age.profile_series_1, catch_at_age.scenario_biomass_3]
  figure_29:
    shows: {en: F by steepness, fr: F selon le taux de variation}
    ours: [catch_at_age.profile_series_1, catch_at_age.scenario_series_3]
  figure_30:
    shows: {en: Profile of unfished recruitment, fr: Profil du recrutement sans pêche}
    ours: [catch_at_age.profile_2]
  figure_31:
    shows: {en: Retrospective analysis, fr: Analyse rétrospective}
    ours: [catch_at_age.retrospective, catch_at_age.mohn]
    remark:
      en: Mohn’s rho, which the text gives as below 0.01, is compared with 0.
      fr: Le rho de Mohn, que le texte dit inférieur à 0,01, est comparé à 0.
  table_a1:
    shows: {en: Tag releases and recaptures, fr: Lâchers et recaptures d’étiquettes}
    ours: [tagging.matrix]
  table_a2:
    shows: {en: Estimates of the Brownie model, fr: Estimations du modèle de Brownie}
    ours: [tagging.estimates]
  figure_a1:
    shows: {en: Recaptures by cohort and tag type, fr: Recaptures par cohorte et type d’étiquette}
    ours: [tagging.cohorts_1]
  figure_a2:
    shows: {en: Recaptures by years at liberty, fr: Recaptures selon les années en liberté}
    ours: [tagging.liberty]
  figure_a3:
    shows: {en: "The same, after the year of release", fr: "Les mêmes, après l’année du lâcher"}
    ours: [tagging.liberty]
  figure_a4:
    shows: {en: Fishing mortality from the tags, fr: Mortalité par pêche tirée des étiquettes}
    ours: [tagging.mortality]
  figure_a5:
    shows: {en: Fit to the recaptures, fr: Ajustement aux recaptures}
    ours: [tagging.fit_1]
  figure_a6:
    shows: {en: "The same, after the year of release", fr: "Le même, après l’année du lâcher"}
    ours: [tagging.later_fit_1]
  figure_a7:
    shows: {en: Pearson residuals, fr: Résidus de Pearson}
    ours: [tagging.residuals]
  figure_a8:
    shows: {en: Joint profile of M and tag retention, fr: Profil conjoint de M et de la rétention}
    ours: [tagging.joint_profile]
  table_b1:
    shows: {en: Spawners over three generations, fr: Géniteurs sur trois générations}
    ours: [catch_at_age.spawner_change]
    remark:
      en: The original’s two rows for the Bay of Fundy share repeat its two rows for the greatest F. Its dome started from a parameter file that is not public, and gives a slightly larger stock than ours.
      fr: Les deux lignes de l’original sur la part de la baie de Fundy répètent ses deux lignes sur le F maximal. Son dôme est parti d’un fichier de paramètres non public et donne un stock un peu plus grand que le nôtre.
