# yaml-language-server: $schema=../assessment.schema.json
# Holt et al. (2023), section 4 and appendix D.
format_version: 1
stock:
  en: West Coast Vancouver Island Chinook salmon
  fr: Saumon chinook de la côte ouest de l’île de Vancouver
title:
  en: Limit reference points for West Coast Vancouver Island Chinook salmon
  fr: Points de référence limites du saumon chinook de la côte ouest de l’île de Vancouver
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
prepared:
  [counts.csv, sites.csv, capacity.csv, parameters.csv, ages.csv, unit_values.csv, exploitation.csv,
   age_history.csv, identical_parameters.csv, identical_ages.csv, identical_unit_values.csv]

analyses:
  spawners:
    method: unit_spawners
    inputs: {counts: counts.csv, sites: sites.csv}
    units:
      <<: &inlets {Barkley: {}, Clayoquot: {}, Kyuquot: {}, Nootka/Esperanza: {}, Quatsino: {}}
      San Juan:
      Nitinat:
    left_out: [San Juan, Nitinat]  # hatchery fish dominate all their indicator streams
    gaps: missing
    running_window: 21

  benchmarks:
    method: habitat_benchmarks
    inputs: {capacity: capacity.csv}
    units: *inlets
    ln_alpha: 1
    ln_alpha_sd: 0.51

  status:
    method: unit_status
    inputs: &judged
      spawners: &spawners {from: {analysis: spawners, table: spawners}}
      benchmarks: {from: {analysis: benchmarks, table: benchmarks}}
    units: *inlets
    label: &smoothed {en: Generational means, fr: Moyennes générationnelles}
    generation_length: 4
    first_year: 1990
    by_unit:
      Barkley: {group: WCVI South}
      Clayoquot: {group: WCVI South}
      Kyuquot: {group: WCVI Nootka & Kyuquot}
      Nootka/Esperanza: {group: WCVI Nootka & Kyuquot}
      Quatsino: {group: WCVI North}
    scenarios:
      annual:  # as in the original's Figure 36, since few generations are complete
        label: &annual {en: Annual values, fr: Valeurs annuelles}
        generation_length: 1

  logistic_lrp:
    method: logistic_lrp
    inputs: *judged
    units: *inlets
    generation_length: 4
    first_year: 1995

  projection_lrp: &projection
    method: projection_lrp
    inputs:
      parameters: parameters.csv
      ages: ages.csv
      unit_values: unit_values.csv
      correlations: {from: {analysis: spawners, table: correlations}}
      exploitation: exploitation.csv
      age_history: age_history.csv
      spawners: *spawners
    units: *inlets
    generation_length: 4
    labels:
      WCVI South: {en: WCVI South, fr: COIV sud}
      WCVI Nootka & Kyuquot: {en: WCVI Nootka and Kyuquot, fr: "COIV, Nootka et Kyuquot"}
      WCVI North: {en: WCVI North, fr: COIV nord}
    probabilities: [0.5, 0.66]
    trials: 50000
    burn_in: 34
    exploitation:
      {rate: 0.3, cv_years: 0.17, cv_units: 0.085, persistent: true, constant_in_burn_in: true}
    productivity: {sd: 0.5, lower: 0, upper: 2}
    cap: {times: 10, of: initial_spawners}
    extinction_threshold: 2
    bin_width: 200
    rule: closest_bin  # the authors' choice
    uncorrected_capacity: true  # the authors' choice
    figures:
      correlations: [base, cv_units_0, cv_units_0_17, correlation_0, correlation_0_5, shared_ages]
    scenarios:
      cv_units:
        label: {en: CV between inlets, fr: CV entre inlets}
        comparison: {en: Exploitation by inlet, fr: Exploitation selon l’inlet}
        grid: {exploitation.cv_units: [0, 0.17]}
      rate:
        label: {en: Rate, fr: Taux}
        comparison: {en: Exploitation rate, fr: Taux d’exploitation}
        grid: {exploitation.rate: [0.05, 0.1, 0.15, 0.2, 0.25, 0.35, 0.4, 0.45]}
      low_productivity:
        label: {en: Log productivity × 0.75, fr: "Log de la productivité × 0,75"}
        comparison: &productivity {en: Productivity, fr: Productivité}
        productivity: {factor: 0.75}
      high_productivity:
        label: {en: Log productivity × 1.5, fr: "Log de la productivité × 1,5"}
        comparison: *productivity
        productivity: {factor: 1.5, upper: 3}
      correlation:
        label: {en: Correlations ×, fr: Corrélations ×}
        comparison: &together {en: How inlets vary together, fr: Covariation des inlets}
        grid: {correlation_factor: [0, 0.5]}
      shared_ages:
        label: {en: Shared age deviations, fr: Écarts d’âge communs}
        comparison: *together
        shared_age_deviations: true
      corrected:
        label: {en: Corrected, fr: Corrigé}
        comparison: {en: Without reproduction options, fr: Sans options de reproduction}
        uncorrected_capacity: false
        rule: smooth

  # Five copies of Quatsino show why the LRP rises with exploitation.
  identical_inlets:
    <<: *projection
    title: {en: Experiment with identical inlets, fr: Expérience avec des inlets identiques}
    label: {en: "Both vary, 0.45", fr: "Les deux varient, 0,45"}
    inputs:
      parameters: identical_parameters.csv
      ages: identical_ages.csv
      unit_values: identical_unit_values.csv
    units: {A: {}, B: {}, C: {}, D: {}, E: {}}
    experiment: true
    probabilities: [0.5, 0.66, 0.9]
    trials: 10000
    correlation: 0.7
    exploitation:
      {rate: 0.45, cv_years: 0.17, cv_units: 0.085, persistent: true, constant_in_burn_in: true}
    figures:
      trajectories: []
      correlations: []
      parameters: [base, capacity_0_45, productivity_0_45]
    scenarios:
      both:
        label: {en: "Both vary,", fr: "Les deux varient,"}
        comparison: {en: Productivity and capacity both vary, fr: Productivité et capacité variables}
        grid: {exploitation.rate: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4]}
      capacity:
        label: {en: "Capacity varies,", fr: "Capacité variable,"}
        comparison: {en: Only capacity varies, fr: Seule la capacité varie}
        grid: &rates {exploitation.rate: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45]}
        productivity: null
      productivity:
        label: {en: "Productivity varies,", fr: "Productivité variable,"}
        comparison: {en: Only productivity varies, fr: Seule la productivité varie}
        grid: *rates
        vary_capacity: false

  comparison:
    method: lrp_comparison
    inputs:
      spawners: *spawners
      statuses:
        annual: {from: {analysis: status, scenario: annual, table: status}}
        smoothed: {from: {analysis: status, table: status}}
        projection: {from: {analysis: projection_lrp, table: status}}
        workshop: workshop.csv
    units: *inlets
    generation_length: 4
    first_year: 1995
    labels:
      annual: *annual
      smoothed: *smoothed
      projection: Projection
      workshop: {en: Status assessment of 2014, fr: Évaluation de l’état de 2014}
