# yaml-language-server: $schema=../assessment.schema.json
# Miller and Pestal (2020). resources/taku-sockeye/sources.yaml gives each table's origin.
format_version: 1
stock: {en: Taku River sockeye salmon, fr: Saumon rouge de la rivière Taku}
title:
  en: Benchmarks and an escapement goal for Canadian-origin Taku River sockeye salmon
  fr: Points de référence et objectif d’échappée du saumon rouge d’origine canadienne de la rivière Taku
original:
  citation:
    en: >-
      Miller, S.E. and Pestal, G. 2020. Estimates of a Biologically-Based Spawning Goal and
      Management Benchmarks for the Canadian-Origin Taku River Sockeye Salmon Stock Aggregate.
      DFO Can. Sci. Advis. Sec. Res. Doc. 2020/035. vii + 73 p.
    fr: >-
      Miller, S.E. et Pestal, G. 2020. Estimations de points de référence aux fins de gestion et
      d’un objectif d’échappée de géniteurs reposant sur des données biologiques pour le stock de
      saumon rouge de la rivière Taku d’origine canadienne. Secr. can. de consult. sci. du MPO.
      Doc. de rech. 2020/035. viii + 80 p.
  values: published/values.csv
  inventory: published/inventory.yaml

analyses:
  mark_recapture:
    method: mark_recapture
    inputs:
      estimates: mark_recapture_earlier.csv
      dropout: dropout.csv
      reference: mark_recapture_updated.csv
    size_bias: 0.064

  age_counts:
    method: age_counts
    inputs: {proportions: age_proportions.csv, abundance: age_source_abundance.csv}
    age_sources:
      us_gillnet:
        label: {en: US District 111 gillnet harvest, fr: Pêche américaine au filet maillant du district 111}
      canada_commercial:
        label: {en: Canadian commercial harvest, fr: Pêche commerciale canadienne}
        used: false  # these fish have already passed the fish wheels
      fish_wheels:
        label: {en: In-river run at the fish wheels, fr: Remonte en rivière aux tourniquets}
    ages: [4, 5, 6]
    sample_size: 100
    rounded: true

  ricker:
    method: state_space_ricker
    inputs:
      harvest: harvest.csv
      abundance: inriver_run.csv
      ages: age_counts.csv  # as printed; the age_counts analysis rebuilds them
      side_harvest: side_harvest.csv
    ages: [4, 5, 6]
    fisheries:
      below_border:
        label: {en: "Below the border, natural fish", fr: "En aval de la frontière, poissons naturels"}
      above_border:
        label: {en: "Above the border, all fish", fr: "En amont de la frontière, tous les poissons"}
    abundance:
      inriver_run:
        after: below_border
        label: {en: In-river run, fr: Remonte en rivière}
    # The authors' model has two more catch series. They remove no fish, but they pull the run
    # down in years with no abundance estimate. Both are shares of the whole run in their program,
    # although their equation 13 applies the second to the in-river run.
    side_series:
      below_total:
        at: run
        label: {en: "Below the border, all fish", fr: "En aval de la frontière, tous les poissons"}
      above_natural:
        at: run
        label: {en: "Above the border, natural fish", fr: "En amont de la frontière, poissons naturels"}
    priors:
      ln_alpha: {normal: [0, 1000], lower: 1.0e-6}
      beta: {normal: [0, 1000], lower: 1.0e-6}
      phi: {normal: [0, 1000], lower: -1, upper: 1}
      sigma_r: {precision_gamma: [0.001, 0.001]}
      ln_r0: {normal: [0, 1000]}
      sigma_r0: {precision_gamma: [0.001, 0.001]}
      inv_sqrt_d: {uniform: [0, 1]}
      mean_age_at_return: stick_breaking  # the authors' choice
    benchmarks:
      s_gen_target: hilborn  # the authors' choice
      adopted: true  # by the original
    profiles:
      step: 1000
      up_to: 160000
      table: {lower: 28000, upper: 84000}
      uncorrected_maximum: true  # the authors' choice
    goal: {lower: 40000, upper: 75000}
    criteria:
      - {bounds: lower, profile: yield, fraction: 0.8, above: 0.9}
      - {bounds: lower, profile: overfishing, fraction: 0.8, below: 0.1}
      - {bounds: both, profile: yield, fraction: 0.7, above: 0.5}
    earlier_goals:
      - label: {en: 1985 goal, fr: Objectif de 1985}
        lower: 71000
        upper: 80000
        factor: 0.69732  # (1 - 0.255 for dropout) x (1 - 0.064 for size selectivity)

    scenarios:
      beta_uniform:
        label: {en: Uniform β, fr: β uniforme}
        comparison: &priors {en: Other priors on β, fr: Autres lois a priori de β}
        priors: {beta: {uniform: [1.0e-6, 1]}}
      beta_unconstrained:
        label: {en: Untruncated β, fr: β non tronqué}
        comparison: *priors
        priors: {beta: {normal: [0, 1000]}}

      # The base fit's medians stand in for the five missing in-river runs.
      early_1a:
        label: {en: "1a: filled, CV 0.9", fr: "1a : comblé, CV 0,9"}
        comparison: &early
          en: Missing in-river runs filled from the base case
          fr: Remontes en rivière manquantes comblées à partir du cas de base
        inputs: {abundance: {edits: [{fill: {table: abundance}, set: {cv: 0.9}}]}}
      early_1b:
        label: {en: "1b: filled, CV 0.5", fr: "1b : comblé, CV 0,5"}
        comparison: *early
        inputs: {abundance: {edits: [{fill: {table: abundance}, set: {cv: 0.5}}]}}
      early_1c:
        label: {en: "1c: filled, CV 0.1", fr: "1c : comblé, CV 0,1"}
        comparison: *early
        inputs: {abundance: {edits: [{fill: {table: abundance}, set: {cv: 0.1}}]}}
      early_2:
        label: {en: "2: × 0.75, CV 0.1", fr: "2 : × 0,75, CV 0,1"}
        comparison: *early
        inputs:
          abundance:
            edits: [{fill: {table: abundance}, scale: {abundance: 0.75}, set: {cv: 0.1}}]
      early_3:
        label: {en: "3: × 1.33, CV 0.1", fr: "3 : × 1,33, CV 0,1"}
        comparison: *early
        inputs:
          abundance:
            edits: [{fill: {table: abundance}, scale: {abundance: 1.33}, set: {cv: 0.1}}]

      # Not in the original: the same data and vague priors, without the authors' four choices.
      corrected:
        label: {en: Corrected, fr: Corrigé}
        comparison: {en: Without the reproduction options, fr: Sans les options de reproduction}
        inputs: {side_harvest: null}
        side_series: null
        priors: {mean_age_at_return: dirichlet}
        benchmarks: {s_gen_target: null}
        profiles: {uncorrected_maximum: false}
