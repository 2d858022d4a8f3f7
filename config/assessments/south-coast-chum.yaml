# yaml-language-server: $schema=../assessment.schema.json
# Holt et al. (2023), section 5 and appendix E.
format_version: 1
stock: {en: Inside South Coast chum salmon, fr: Saumon kéta de la côte sud intérieure}
title:
  en: Limit reference points for Inside South Coast chum salmon
  fr: Points de référence limites du saumon kéta de la côte sud intérieure
original:
  citation:
    en: >-
      Holt, K.R., Holt, C.A., Warkentin, L., Wor, C., Davis, B., Arbeider, M., Bokvist, J.,
      Crowley, S., Grant, S., Luedke, W., McHugh, D., Picco, C. and Van Will, P. 2023. Case Study
      Applications of LRP Estimation Methods to Pacific Salmon Stock Management Units. DFO Can. Sci.
      Advis. Sec. Res. Doc. 2023/010. iv + 129 p.
    fr: >-
      Holt, K.R., Holt, C.A., Warkentin, L., Wor, C., Davis, B., Arbeider, M., Bokvist, J.,
      Crowley, S., Grant, S., Luedke, W., McHugh, D., Picco, C. et Van Will, P. 2023. Application de
      méthodes d’estimation des points de référence limites à des unités de gestion des stocks de
      saumons du Pacifique dans le cadre d’études de cas. Secr. can. des avis sci. du MPO. Doc. de
      rech. 2023/010. v + 150 p.
  values: published/values.csv
  inventory: published/inventory.yaml
prepared: [counts.csv, streams.csv, returns.csv, ages.csv]

analyses:
  spawners:
    method: unit_spawners
    inputs: {counts: counts.csv, inventory: streams.csv}
    units: &units
      Southern Coastal Streams: {label: {en: Southern Coastal Streams, fr: Cours d’eau de la côte sud}}
      North East Vancouver Island:
        label: {en: North East Vancouver Island, fr: Nord-est de l’île de Vancouver}
      Upper Knight: {label: {en: Upper Knight, fr: Haut Knight}}
      Loughborough:
      Bute Inlet: {label: {en: Bute Inlet, fr: Inlet Bute}}
      Georgia Strait: {label: {en: Georgia Strait, fr: Détroit de Georgie}}
      Howe Sound-Burrard Inlet: {label: {en: Howe Sound-Burrard Inlet, fr: Baie Howe-inlet Burrard}}
    zero_is_missing: true
    infill_units: true
    correlations_from: 1958
    labels: {fall: {en: Fall run, fr: Automne}, summer: {en: Summer run, fr: Été}}

  broods:
    method: brood_table
    inputs:
      spawners: &infilled {from: {analysis: spawners, table: spawners_infilled}}
      returns: returns.csv
      ages: ages.csv
    units: *units

  benchmarks:
    method: percentile_benchmarks
    inputs:
      spawners: &spawners {from: {analysis: spawners, table: spawners}}
      infilled: *infilled
    units: *units
    percentiles:
      North East Vancouver Island: {lower: 50}
      Upper Knight: {lower: 50}
      Loughborough: {lower: 50}
      Georgia Strait: {lower: 25}
      Howe Sound-Burrard Inlet: {lower: 25}

  ricker:
    method: multi_unit_ricker
    inputs:
      broods:
        from: {analysis: broods, table: broods}
        edits: [{last_year: 1957, drop: true}, {first_year: 2009, drop: true}]  # as in 2012
    units: *units
    left_out: &infilled_units [Upper Knight, Bute Inlet]
    priors:
      ln_productivity: {normal: [0, 1000]}
      flat_ln_beta: true
      sigma_r: {precision_gamma: [0.1, 0.1]}
    posterior: false
    bias_correction: false  # the authors' choice
    mode_scale: precision  # the authors' choice
    oldest_age: 4  # the authors' lag, although a few fish return at 6
    refits: {first_year: 1975, last_year: 2012}
    scenarios:
      corrected:
        label: {en: Corrected, fr: Corrigé}
        bias_correction: true
        mode_scale: null
        refits: null

  # The original's six scenarios. Its last, with every unit, is the base.
  status:
    method: unit_status
    inputs: &judged
      spawners: *spawners
      benchmarks: {from: {analysis: benchmarks, table: benchmarks}}
    units: *units
    label: &s6 {en: "6: Scanner, all 7 units", fr: "6 : Explorateur, les 7 unités"}
    generation_length: 4
    absolute: true
    thresholds: {critical: 1500, small: 10000}  # the original adopts the Scanner's
    first_year: 1960
    smoothed_trends: []  # as for most chum units in the Salmon Scanner
    skip_gaps: true  # the authors' choice
    unassessed_units: ignored  # the authors' choice
    scenarios:
      s1:
        label: &s1 {en: "1: Scanner, 4 units", fr: "1 : Explorateur, 4 unités"}
        left_out: &incomplete [Southern Coastal Streams, Upper Knight, Bute Inlet]
      s2:
        label: &s2 {en: "2: percentiles, 4 units", fr: "2 : centiles, 4 unités"}
        left_out: *incomplete
        rule: benchmark
      s3:
        label: &s3 {en: "3: Scanner, with Upper Knight", fr: "3 : Explorateur, avec le Haut Knight"}
        left_out: &no_percentiles [Southern Coastal Streams, Bute Inlet]
      s4:
        label: &s4 {en: "4: percentiles, with Upper Knight", fr: "4 : centiles, avec le Haut Knight"}
        left_out: *no_percentiles
        rule: benchmark
      s5:
        label: &s5 {en: "5: Scanner, 5 complete units", fr: "5 : Explorateur, 5 unités complètes"}
        left_out: *infilled_units
      strict:
        label: {en: "All 7 units, no gaps allowed", fr: "Les 7 unités, sans lacune permise"}
        skip_gaps: false
        unassessed_units: unknown

  logistic_lrp:
    method: logistic_lrp
    inputs: *judged
    units: *units
    left_out: *incomplete
    label: {en: Percentiles, fr: Centiles}
    generation_length: 4
    probabilities: [0.5]
    first_year: 1956  # the authors' choice
    scenarios:
      s_gen:
        label: Ricker
        inputs: {benchmarks: {from: {analysis: ricker, table: benchmarks}}}
        left_out: *infilled_units
        first_year: 1958
        last_year: 2012
      all_years:
        label: {en: Percentiles from 1953, fr: Centiles depuis 1953}
        first_year: null

  comparison:
    method: lrp_comparison
    inputs:
      spawners: *infilled
      statuses:
        s1: {from: {analysis: status, scenario: s1, table: status}}
        s2: {from: {analysis: status, scenario: s2, table: status}}
        s3: {from: {analysis: status, scenario: s3, table: status}}
        s4: {from: {analysis: status, scenario: s4, table: status}}
        s5: {from: {analysis: status, scenario: s5, table: status}}
        s6: {from: {analysis: status, table: status}}
    units: *units
    generation_length: 4
    first_year: 1960
    labels: {s1: *s1, s2: *s2, s3: *s3, s4: *s4, s5: *s5, s6: *s6}
