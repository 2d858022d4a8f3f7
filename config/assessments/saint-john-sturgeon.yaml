# yaml-language-server: $schema=../assessment.schema.json
# Huynh, Themelis and Bradford (2024).
stock: {en: Saint John River Atlantic Sturgeon, fr: Esturgeon noir de la rivière Saint-Jean}
title:
  en: Assessment of the Atlantic Sturgeon that spawn in the Saint John River, New Brunswick
  fr: Évaluation de l’esturgeon noir frayant dans la rivière Saint-Jean, au Nouveau-Brunswick
original:
  citation:
    en: >-
      Huynh, Q.C., Themelis, D. and Bradford, R.G. 2024. A Population Model for the Atlantic Sturgeon
      (Acipenser oxyrinchus) Spawning Population of the Saint John River, New Brunswick. DFO Can. Sci.
      Advis. Sec. Res. Doc. 2024/052. iv + 61 p.
    fr: >-
      Huynh, Q.C., Themelis, D. et Bradford, R.G. 2024. Modèle de population pour la population
      reproductrice d’esturgeon noir (Acipenser oxyrinchus) de la rivière Saint-Jean (Nouveau-Brunswick).
      Secr. can. des avis sci. du MPO. Doc. de rech. 2024/052. iv + 63 p.
  values: published/values.csv
  inventory: published/inventory.yaml
prepared:
  [catch.csv, catch_by_sex.csv, lengths.csv, lengths_all_counted.csv, lengths_by_sex.csv, ages.csv,
   tag_records.csv, tag_records_all.csv, logbooks.csv, logbooks_doubled.csv, flow.csv, fish.csv]

analyses:
  cpue:
    method: cpue
    inputs:
      records: logbooks_doubled.csv  # the authors' slip: three Augusts count twice
      daily: flow.csv
    fleet: cpue
    keep:
      - {column: year, at_least: 2009, reason: {en: Before the flow records, fr: Avant les données de débit}}
      - {column: month, none_of: [9], reason: {en: September is rarely fished, fr: Pêche rare en septembre}}
    effort: [nets]
    variables:
      month: {label: {en: Month, fr: Mois}}
      flow:
        {degree: 1, log: true, standardise: true, label: {en: Flow, fr: Débit}, unit: {en: ft³/s, fr: pi³/s}}
    models:
      poisson_1: {family: poisson, formula: "1", label: P1}
      poisson_2: {family: poisson, formula: year, label: P2}
      poisson_3: {family: poisson, formula: year + month, label: P3}
      poisson_4: {family: poisson, formula: year * month, label: P4}
      poisson_5: {family: poisson, formula: year + month + flow, label: P5}
      poisson_6: {family: poisson, formula: year * month + flow, label: P6}
      nb_1: {family: negative_binomial, formula: "1", label: {en: NB1, fr: BN1}}
      nb_2: {family: negative_binomial, formula: year, label: {en: NB2, fr: BN2}}
      nb_3: {family: negative_binomial, formula: year + month, label: {en: NB3, fr: BN3}}
      nb_4: {family: negative_binomial, formula: year * month, label: {en: NB4, fr: BN4}}
      nb_5: {family: negative_binomial, formula: year + month + flow, label: {en: NB5, fr: BN5}}
      nb_6: {family: negative_binomial, formula: year * month + flow, label: {en: NB6, fr: BN6}}
    exploration: {scatter: {flow: month}, residuals_by: [month]}
    observed: {added: 0.0001, subtracted: 0.001}  # the authors' slip
    index:
      average_over: [month]
      scale: mean
      # The authors' choices:
      unidentified: borrow
      errors: mean_of_predictions
      information: expected
    scenarios:
      days_once:
        label: {en: Each day once, fr: Chaque jour une fois}
        inputs: {records: logbooks.csv}
      corrected:
        label: {en: All corrected, fr: Tout corrigé}
        inputs: {records: logbooks.csv}
        observed: {subtracted: 0.0001}
        index: {unidentified: blank, errors: model, information: observed}

  landings:
    method: series
    title: {en: Landings, fr: Débarquements}
    inputs:
      tables:
        weights: {file: catch.csv, edits: [{first_year: 2007, drop: true}]}
        later: {file: catch.csv, edits: [{last_year: 1886, drop: true}, {first_year: 2007, drop: true}]}
        numbers: {file: catch_by_sex.csv, edits: [{last_year: 2006, drop: true}]}
    series:
      river:
        {table: weights, value: catch, where: {fleet: historical}, label: &river {en: Saint John River, fr: Rivière Saint-Jean}}
      fundy: {table: weights, value: catch, where: {fleet: fundy}, label: &fundy {en: Bay of Fundy, fr: Baie de Fundy}}
      river_later: {table: later, value: catch, where: {fleet: historical}, label: *river}
      fundy_later: {table: later, value: catch, where: {fleet: fundy}, label: *fundy}
      female: {table: numbers, value: catch, where: {fleet: river_female}, label: {en: Females, fr: Femelles}}
      male: {table: numbers, value: catch, where: {fleet: river_male}, label: {en: Males, fr: Mâles}}
    figures:
      weights:
        caption:
          en: Landings before 2007. Those of the Bay of Fundy include fish from other rivers.
          fr: Débarquements antérieurs à 2007. Ceux de la baie de Fundy comprennent des poissons d’autres rivières.
        axis: {en: Landings (t), fr: Débarquements (t)}
        style: bars
        panels:
          - {series: [river, fundy], title: {en: All years, fr: Toutes les années}}
          - {series: [river_later, fundy_later], title: {en: After the first fishery, fr: Après la première pêche}}
      numbers:
        caption:
          en: The river harvest from 2007. Unsexed fish are divided as that year’s sexed ones, and equally in 2007.
          fr: Récolte en rivière depuis 2007. Les poissons non sexés sont répartis comme les poissons sexés de l’année, et à parts égales en 2007.
        axis: {en: Number of fish, fr: Nombre de poissons}
        style: bars
        panels: [{series: [female, male]}]

  natural_mortality:
    method: natural_mortality
    appendix: true
    estimators: [then_age, then_growth, five_percent, hewitt_hoenig]
    adopted: [then_growth]
    groups:
      female: {max_age: 51, linf: 264, k: 0.04}
      male: {max_age: 43, linf: 230, k: 0.06}

  sex_ratio:
    method: sex_ratio
    appendix: true
    inputs: {fish: fish.csv, length_weight: length_weight.csv}
    keep:
      - column: length
        at_least: 45
        at_most: 280
        reason: {en: Length missing or implausible, fr: Longueur manquante ou invraisemblable}
