# yaml-language-server: $schema=../assessment.schema.json
# Huynh, Themelis and Bradford (2024).
format_version: 1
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

  catch_at_age:
    method: catch_at_age
    inputs:
      catch: catch.csv
      indices: {from: {analysis: cpue, table: indices}}
      lengths: lengths.csv  # the authors' slip: a sample of both sexes counts only its females
      ages: ages.csv
    sexes: 2
    ages: {last: 60}
    growth:
      female: {ages: [1, 999], lengths: [19.7, 264], k: 0.04, cv: [0.1, 0.1], weight: [2.0e-5, 2.72]}
      male: {ages: [1, 999], lengths: [21, 230], k: 0.06, cv: [0.1, 0.1], weight: [2.0e-5, 2.72]}
    length_bins: {first: 15, last: 280, width: 5}
    plus_group: {linear: true}
    # Logistic slopes of 0.20 and 0.15 per cm: l95 = l50 + ln(19) / slope.
    maturity: {l50: 175, l95: 189.7222, first_age: 5, male: {l50: 160, l95: 179.6296}}
    natural_mortality: {female: 0.06, male: 0.09}
    spawning_time: 0.5
    recruitment:
      ln_r0: {uniform: [0.05, 5], start: 2}
      steepness: 0.6
      deviations: false
      next_year: true
    fishing: {method: hybrid, max_f: 3, iterations: 6, summary_ages: [58, 58]}
    age_data: &samples {likelihood: multinomial, counts: true, fold_tails: 0}
    length_data: {<<: *samples, bins: {first: 45, last: 280, width: 5}}

    fisheries:
      river:
        label: {en: River from 2007, fr: Rivière depuis 2007}
        catch_unit: fish
        selectivity:
          <<: &at_length {by: length, taper_below: 45, ages: [1, 60]}
          peak: &peak {uniform: [130, 250], start: 200}
          ascending: &ascending {uniform: [-5, 10], start: 5}
          initial: -15
          male:
            peak: {uniform: [-50, 50], start: -20}
            ascending: {uniform: [-15, 15], start: 0}
      historical:
        label: {en: River before 2007, fr: Rivière avant 2007}
        selectivity: {same_as: river}
      fundy:
        label: *fundy
        catch_multiplier: 1.67  # 60% of these fish are from this river
        selectivity:
          <<: *at_length
          peak: {uniform: [100, 250], start: 150}
          ascending: *ascending
          descending: &descending {uniform: [-5, 20], start: 5}
    surveys:
      cpue: {label: {en: River catch rate, fr: Taux de prise en rivière}, index: spawning_biomass}

    msy_first_year: 2020
    spawner_numbers: true
    per_recruit:
      spr: [20, 30, 40, 50, 60]
      f_01: true
      # The authors' slip: these served for every scenario.
      given: {spr_40: 0.097, spr_50: 0.06, spr_60: 0.041, f_01: 0.1}
    projection:
      unit: fish
      quota: {river: 300}  # the authors' stand-in for the quota of 350: it takes its 175 females
      catches: [0, 100, 200, 300, 350, 400, 500, 600]
      shares: {river: 1}
      shown: 350
    diagnostics:
      profiles:
        recruitment.steepness: [0.21, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99]
        recruitment.ln_r0: [1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7]
      retrospective: 6
      jitter: 5
      jitter_sd: 2
    detailed: [dome, fleets_by_sex]
    sampler: {warmup: 100, draws: 2200}  # chains are slow to cross the ridge that the cap on F makes

    scenarios:
      max_f_1:
        label: {en: F at most 1, fr: F d’au plus 1}
        comparison: &cap {en: The cap on fishing mortality, fr: Plafond de la mortalité par pêche}
        posterior: false
        fishing: {max_f: 1}
      max_f_6:
        label: {en: F at most 6, fr: F d’au plus 6}
        comparison: *cap
        posterior: false
        fishing: {max_f: 6}
      fundy_30:
        label: {en: Fundy share of 30%, fr: Part de Fundy de 30 %}
        comparison: &share {en: The Bay of Fundy catch, fr: Prises de la baie de Fundy}
        posterior: false
        fisheries: {fundy: {catch_multiplier: 3.33}}
      fundy_90:
        label: {en: Fundy share of 90%, fr: Part de Fundy de 90 %}
        comparison: *share
        posterior: false
        fisheries: {fundy: {catch_multiplier: 1.11}}
      steepness_45:
        label: {en: "h = 0.45", fr: "h = 0,45"}
        <<: &steepness {comparison: {en: Steepness, fr: Taux de variation}, posterior: false}
        recruitment: {steepness: 0.45}
      steepness_50:
        label: {en: "h = 0.50", fr: "h = 0,50"}
        <<: *steepness
        recruitment: {steepness: 0.5}
      steepness_55:
        label: {en: "h = 0.55", fr: "h = 0,55"}
        <<: *steepness
        recruitment: {steepness: 0.55}
      steepness_65:
        label: {en: "h = 0.65", fr: "h = 0,65"}
        <<: *steepness
        recruitment: {steepness: 0.65}
      steepness_70:
        label: {en: "h = 0.70", fr: "h = 0,70"}
        <<: *steepness
        recruitment: {steepness: 0.7}
      steepness_75:
        label: {en: "h = 0.75", fr: "h = 0,75"}
        <<: *steepness
        recruitment: {steepness: 0.75}
      steepness_80:
        label: {en: "h = 0.80", fr: "h = 0,80"}
        <<: *steepness
        recruitment: {steepness: 0.8}
      steepness_85:
        label: {en: "h = 0.85", fr: "h = 0,85"}
        <<: *steepness
        recruitment: {steepness: 0.85}
      dome:
        label: {en: Dome-shaped selectivity, fr: Sélectivité en dôme}
        comparison: &river_fishery {en: The river fishery, fr: Pêche en rivière}
        posterior: false
        fishing: {summary_ages: [40, 40]}
        fisheries:
          river:
            selectivity:
              # The authors also estimate a plateau. It shrinks to its bound, which is none.
              descending: *descending
              male: {descending: {uniform: [-20, 2], start: 0}, height: 0.8}
      fleets_by_sex:
        label: {en: Fleets by sex, fr: Flottilles par sexe}
        comparison: *river_fishery
        posterior: false
        inputs: {catch: catch_by_sex.csv, lengths: lengths_by_sex.csv}
        fisheries:
          river: null
          historical: null
          river_female:
            label: {en: River females, fr: Femelles en rivière}
            sex: female
            catch_unit: fish
            selectivity: {<<: *at_length, peak: *peak, ascending: *ascending}
          river_male:
            label: {en: River males, fr: Mâles en rivière}
            sex: male
            catch_unit: fish
            selectivity: {<<: *at_length, peak: {uniform: [0, 250], start: 180}, ascending: *ascending}
          historical_female:
            label: {en: Females before 2007, fr: Femelles avant 2007}
            sex: female
            selectivity: {same_as: river_female}
          historical_male:
            label: {en: Males before 2007, fr: Mâles avant 2007}
            sex: male
            selectivity: {same_as: river_male}
        projection:
          quota: {river: null, river_female: 175, river_male: 175}
          shares: {river: null}
      days_once:
        label: {en: Each day once in the index, fr: Chaque jour une fois dans l’indice}
        comparison: &slips {en: Corrected inputs, fr: Données corrigées}
        posterior: false
        inputs: {indices: {from: {analysis: cpue, scenario: days_once, table: indices}}}
      all_counted:
        label: {en: All measured fish counted, fr: Tous les poissons mesurés comptés}
        comparison: *slips
        posterior: false
        inputs: {lengths: lengths_all_counted.csv}

  tagging:
    method: brownie
    appendix: true
    label: {en: As the authors computed, fr: Calcul des auteurs}
    inputs: {records: tag_records.csv}
    handlings:
      min_length: 150
      removed_statuses: [H, P, RM, RMPY, DEAD]
      same_day: each  # four pairs of records share a fish and a day
      after_removal: lost_release  # the authors count a kept fish as released if its tag recurs
      tag_types:
        pit: {en: Internal (PIT) tag, fr: Étiquette interne (TPI)}
        external: {en: External tag only, fr: Étiquette externe seulement}
    natural_mortality: 0.06
    availability_lags: 4
    losses: delayed  # as the authors' code has it, not as their equations are printed
    profile:
      natural_mortality: {low: 0.05, high: 0.3, points: 26}
      tag_retention: {low: 0.6, high: 1, points: 9}
    scenarios:
      printed_equations:
        label: {en: Printed equations, fr: Équations imprimées}
        losses: yearly
        profile: null
      corrected:
        label: {en: "Printed equations, records corrected", fr: "Équations imprimées, données corrigées"}
        losses: yearly
        inputs: {records: tag_records_all.csv}
        handlings: {same_day: once, after_removal: new_fish}
        profile: null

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
