# yaml-language-server: $schema=../assessment.schema.json
# A simulated management unit, made by resources/example-salmon-lrp/simulate.py. Copy this file to
# start your own, and keep the analyses that your data allow.
format_version: 1
stock: {en: Example salmon management unit, fr: Unité de gestion de saumon fictive}
simulation: {truth: truth.csv}  # remove this line for a real stock

analyses:
  spawners:
    method: unit_spawners
    inputs: {counts: counts.csv}
    units: &units
      Alder: {label: {en: Alder, fr: Aulne}}
      Birch: {label: {en: Birch, fr: Bouleau}}
      Cedar: {label: {en: Cedar, fr: Cèdre}}
      Fir: {label: {en: Fir, fr: Sapin}}

  broods:
    method: brood_table
    inputs:
      spawners: &spawners {from: {analysis: spawners, table: spawners}}
      returns: returns.csv
      ages: ages.csv
    units: *units

  ricker:
    method: multi_unit_ricker
    inputs:
      broods: {from: {analysis: broods, table: broods}}
      recruits_at_age: &at_age {from: {analysis: broods, table: recruits_at_age}}
    units: *units
    refits: &refits {first_year: 2016, last_year: 2025, leave_out: 1}

  status:
    method: unit_status
    inputs:
      spawners: *spawners
      benchmarks: &benchmarks {from: {analysis: ricker, table: benchmarks}}  # or your own file
    units: *units
    generation_length: 4
    absolute: true

  logistic_lrp:
    method: logistic_lrp
    inputs:
      spawners: *spawners
      benchmarks: *benchmarks
      benchmark_draws: {from: {analysis: ricker, table: benchmark_draws}}
    units: *units
    generation_length: 4
    refits: *refits

  projection_lrp:
    method: projection_lrp
    inputs:
      parameters: {from: {analysis: ricker, table: parameters}}
      ages: {from: {analysis: ricker, table: ages}}
      correlations: {from: {analysis: ricker, table: correlations}}
      recruits_at_age: *at_age
      spawners: *spawners
    units: *units
    generation_length: 4
    exploitation: {rate: 0.5, cv_years: 0.2, cv_units: 0.1}
    scenarios:
      rate:
        label: {en: Exploitation rate, fr: Taux d’exploitation}
        grid: {exploitation.rate: [0.55, 0.6]}

  comparison:
    method: lrp_comparison
    inputs:
      spawners: *spawners
      statuses:
        units: {from: {analysis: status, table: status}}
        logistic: {from: {analysis: logistic_lrp, table: status}}
        projection: {from: {analysis: projection_lrp, table: status}}
    units: *units
    generation_length: 4
    labels:
      units: {en: Status of the units, fr: État des unités}
      logistic: {en: Logistic, fr: Logistique}
      projection: Projection
