# yaml-language-server: $schema=../assessment.schema.json
# Holt et al. (2023), section 3. These data may be used only to reproduce that document: see
# resources/interior-fraser-coho/sources.yaml.
format_version: 1
stock: {en: Interior Fraser coho salmon, fr: Saumon coho du Fraser intérieur}
title:
  en: Limit reference points for Interior Fraser coho salmon
  fr: Points de référence limites du saumon coho du Fraser intérieur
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
prepared: [counts.csv, broods.csv, recruits_at_age.csv, exploitation.csv, unit_values.csv]

analyses:
  spawners:
    method: unit_spawners
    inputs: {counts: counts.csv}
    units: &units
      Middle Fraser: {label: {en: Middle Fraser, fr: Moyen Fraser}}
      Fraser Canyon: {label: {en: Fraser Canyon, fr: Canyon du Fraser}}
      Lower Thompson: {label: {en: Lower Thompson, fr: Basse Thompson}}
      North Thompson: {label: {en: North Thompson, fr: Thompson Nord}}
      South Thompson: {label: {en: South Thompson, fr: Thompson Sud}}
    gaps: zero

  # The authors fit the curves in two ways. The base is the one behind their status and projections.
  ricker:
    method: multi_unit_ricker
    inputs: {broods: broods.csv, recruits_at_age: recruits_at_age.csv}
    units: *units
    label: Ricker
    survival_covariate: true
    priors:
      ln_productivity: {normal: [0, 1000]}
      flat_ln_beta: true
      sigma_r: {precision_gamma: [0.1, 0.1]}
      gamma: {normal: [0, 10]}
    typical_survival: mean_log_youngest  # the authors' choice
    auxiliary_s_gen: {sd: 500, minimum: 10}  # the authors' choice
    residual_scale: natural  # the authors' choice
    scenarios:
      prior_cap:
        label: &cap {en: Capacity prior, fr: Capacité a priori}
        comparison: &models {en: Stock-recruit models, fr: Modèles stock-recrutement}
        # The authors' stored means, which are not the 1.4 times S_REP that their text states.
        capacity: &capacity
          sd: 1414.2136
          means:
            Middle Fraser: 11661.606
            Fraser Canyon: 4220.915
            Lower Thompson: 13584.558
            North Thompson: 20156.285
            South Thompson: 17128.963
      for_logistic: &for_logistic
        label: {en: "Ricker, for the regression", fr: "Ricker, pour la régression"}
        comparison: &others {en: Other conventions, fr: Autres conventions}
        typical_survival: log_mean  # the authors' choice
        mode_scale: precision  # the authors' choice
        refits: &refits {first_year: 2010, last_year: 2020, leave_out: 2, leave_out_from: 2017}
      prior_cap_for_logistic:
        <<: *for_logistic
        label: {en: "Capacity prior, for the regression", fr: "Capacité a priori, pour la régression"}
        capacity: *capacity
      cap_as_stated:
        label: &as_stated {en: Capacity prior as stated, fr: Capacité a priori annoncée}
        comparison: *others
        capacity: {multiplier: 1.4, sd: 1414.2136}
      corrected:
        label: &corrected {en: Corrected, fr: Corrigé}
        comparison: *others
        priors: {flat_ln_beta: false}
        typical_survival: null
        auxiliary_s_gen: null
        residual_scale: null

  status:
    method: unit_status
    inputs:
      spawners: &spawners {from: {analysis: spawners, table: spawners}}
      benchmarks: {from: {analysis: ricker, table: benchmarks}}
    units: *units
    label: &scanner {en: "Scanner, Ricker", fr: "Explorateur, Ricker"}
    generation_length: 3
    absolute: true
    thresholds: {critical: 1500, small: 10000}  # the original adopts the Scanner's
    first_year: 2000
    detailed: [prior_cap, distribution]
    labels:
      Fraser Canyon: Nahatlatch
      Lower Middle Fraser: {en: lower, fr: aval}
      Upper Middle Fraser: {en: upper, fr: amont}
      Lower Thompson: Thompson
      Lower North Thompson: {en: lower, fr: aval}
      Middle North Thompson: {en: middle, fr: centre}
      Upper North Thompson: {en: upper, fr: amont}
      Adams Drainage: Adams
      Middle and Lower Shuswap Rivers: {en: Shuswap rivers, fr: rivières Shuswap}
      Shuswap Lake Tributaries: {en: Shuswap Lake, fr: lac Shuswap}
    scenarios:
      prior_cap:
        label: &scanner_cap {en: "Scanner, capacity prior", fr: "Explorateur, capacité a priori"}
        inputs: &cap_benchmarks
          benchmarks: {from: {analysis: ricker, scenario: prior_cap, table: benchmarks}}
      s_gen:
        label: &s_gen {en: "Benchmark, Ricker", fr: "Point de référence, Ricker"}
        rule: benchmark
      s_gen_prior_cap:
        label: &s_gen_cap {en: "Benchmark, capacity prior", fr: "Point de référence, capacité a priori"}
        rule: benchmark
        inputs: *cap_benchmarks
      distribution:
        label: &distribution {en: Distribution target, fr: Cible de répartition}
        rule: distribution
        distribution: &target {spawners: 1000, share: 0.5}
        inputs:
          parts: &parts {from: {analysis: spawners, table: parts}}
          benchmarks: null

  logistic_lrp:
    method: logistic_lrp
    inputs:
      spawners: *spawners
      benchmarks: {from: {analysis: ricker, scenario: for_logistic, table: benchmarks}}
      benchmark_draws: {from: {analysis: ricker, scenario: for_logistic, table: benchmark_draws}}
    units: *units
    label: Ricker
    generation_length: 3
    probabilities: &probabilities [0.5, 0.66, 0.9, 0.99]
    refits: *refits
    reject_negative_limit: true  # the authors' choice
    scenarios:
      prior_cap:
        label: *cap
        inputs: &cap_inputs
          benchmarks: {from: {analysis: ricker, scenario: prior_cap_for_logistic, table: benchmarks}}
          benchmark_draws:
            from: {analysis: ricker, scenario: prior_cap_for_logistic, table: benchmark_draws}
      distribution:
        label: *distribution
        inputs: {parts: *parts, benchmarks: null, benchmark_draws: null}
        distribution: *target
        first_year: 2000  # the authors' choice
        reject_negative_limit: false
      # The original's Table 3 stops in 2016, although it says 2020.
      ricker_to_2016:
        label: {en: Ricker to 2016, fr: Ricker jusqu’en 2016}
        last_year: 2016
        refits: null
      prior_cap_to_2016:
        label: {en: Capacity prior to 2016, fr: Capacité a priori jusqu’en 2016}
        inputs: *cap_inputs
        last_year: 2016
        refits: null
      distribution_all_years:
        label: {en: Distribution from 1998, fr: Répartition depuis 1998}
        inputs: {parts: *parts, benchmarks: null, benchmark_draws: null}
        distribution: *target
        refits: null
        reject_negative_limit: false

  projection_lrp:
    method: projection_lrp
    inputs:
      parameters: {from: {analysis: ricker, table: parameters}}
      ages: {from: {analysis: ricker, table: ages}}
      correlations: {from: {analysis: ricker, table: correlations}}
      survival: {from: {analysis: ricker, table: survival}}
      recruits_at_age: {from: {analysis: ricker, table: recruits_at_age}}
      unit_values: unit_values.csv
      exploitation: exploitation.csv
      spawners: *spawners
    units: *units
    label: Ricker
    generation_length: 3
    probabilities: *probabilities
    exploitation: {rate: 0.125, cv_years: 0.442, cv_units: 0.221, persistent: true}
    burn_in: 3
    years: 27
    shared_age_deviations: true
    cap: {times: 2, of: largest_recruitment}
    extinction_threshold: 0.0001
    bin_width: 200
    rule: closest_bin  # the authors' choice
    shifted_survival: true  # the authors' choice
    figures:
      trajectories: [base, prior_cap]
      correlations: [base, gamma_0_02, gamma_0_04, gamma_0_06, gamma_0_08]
    scenarios:
      prior_cap:
        label: *cap
        comparison: *models
        inputs:
          parameters: {from: {analysis: ricker, scenario: prior_cap, table: parameters}}
          correlations: {from: {analysis: ricker, scenario: prior_cap, table: correlations}}
      combined:
        label: {en: Model average, fr: Moyenne des modèles}
        comparison: *models
        inputs:
          pool:
            ricker: {from: {table: bins}}
            prior_cap: {from: {scenario: prior_cap, table: bins}}
      gamma:  # a quarter of the posterior SD of gamma, up to all of it
        label: {en: SD of γ, fr: Écart-type de γ}
        comparison: {en: Units’ own responses to survival, fr: Réponse propre de chaque unité à la survie}
        grid: {gamma_sd: [0.02, 0.04, 0.06, 0.08]}
      rate:
        label: {en: Rate, fr: Taux}
        comparison: {en: Exploitation rate, fr: Taux d’exploitation}
        grid: {exploitation.rate: [0.025, 0.225, 0.325]}
        gamma_sd: 0.02  # as the authors ran these
      cv_units:
        label: {en: CV between units, fr: CV entre unités}
        comparison: {en: Exploitation by unit, fr: Exploitation selon l’unité}
        grid: {exploitation.cv_units: [0, 0.442]}
      cap_as_stated:
        label: *as_stated
        comparison: &options {en: Without reproduction options, fr: Sans options de reproduction}
        inputs:
          parameters: {from: {analysis: ricker, scenario: cap_as_stated, table: parameters}}
          correlations: {from: {analysis: ricker, scenario: cap_as_stated, table: correlations}}
      unshifted:
        label: {en: Survival not shifted, fr: Survie non décalée}
        comparison: *options
        shifted_survival: false
      corrected:
        label: *corrected
        comparison: *options
        inputs:
          parameters: {from: {analysis: ricker, scenario: corrected, table: parameters}}
          correlations: {from: {analysis: ricker, scenario: corrected, table: correlations}}
        shifted_survival: false
        rule: smooth

  comparison:
    method: lrp_comparison
    inputs:
      spawners: *spawners
      statuses:
        scanner: {from: {analysis: status, table: status}}
        scanner_prior_cap: {from: {analysis: status, scenario: prior_cap, table: status}}
        s_gen: {from: {analysis: status, scenario: s_gen, table: status}}
        s_gen_prior_cap: {from: {analysis: status, scenario: s_gen_prior_cap, table: status}}
        distribution: {from: {analysis: status, scenario: distribution, table: status}}
        logistic: {from: {analysis: logistic_lrp, table: status}}
        logistic_prior_cap: {from: {analysis: logistic_lrp, scenario: prior_cap, table: status}}
        logistic_distribution: {from: {analysis: logistic_lrp, scenario: distribution, table: status}}
        projection: {from: {analysis: projection_lrp, table: status}}
        projection_prior_cap: {from: {analysis: projection_lrp, scenario: prior_cap, table: status}}
        workshop: workshop.csv
    units: *units
    generation_length: 3
    first_year: 2000
    labels:
      scanner: *scanner
      scanner_prior_cap: *scanner_cap
      s_gen: *s_gen
      s_gen_prior_cap: *s_gen_cap
      distribution: *distribution
      logistic: {en: "Logistic, Ricker", fr: "Logistique, Ricker"}
      logistic_prior_cap: {en: "Logistic, capacity prior", fr: "Logistique, capacité a priori"}
      logistic_distribution: {en: "Logistic, distribution", fr: "Logistique, répartition"}
      projection: "Projection, Ricker"
      projection_prior_cap: {en: "Projection, capacity prior", fr: "Projection, capacité a priori"}
      workshop: {en: Status assessment of 2014, fr: Évaluation de l’état de 2014}
