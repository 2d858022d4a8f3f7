# yaml-language-server: $schema=../assessment.schema.json
# Starr and Haigh (2023). Scenario names are the authors' run names.
stock: {en: "Canary Rockfish, British Columbia", fr: "Sébaste canari, Colombie-Britannique"}
title:
  en: Canary Rockfish stock assessment for British Columbia in 2022
  fr: Évaluation du stock de sébaste canari de la Colombie-Britannique en 2022
original:
  citation:
    en: >-
      Starr, P.J. and Haigh, R. 2023. Canary Rockfish (Sebastes pinniger) Stock Assessment for
      British Columbia in 2022. DFO Can. Sci. Advis. Sec. Res. Doc. 2023/070. vi + 293 p.
    fr: >-
      Starr, P.J. et Haigh, R. 2023. Évaluation du stock de sébaste canari (Sebastes pinniger) de la
      Colombie-Britannique en 2022. Secr. can. des avis sci. du MPO. Doc. de rech. 2023/070. vii + 321 p.
  values: published/values.csv
  inventory: published/inventory.yaml
prepared:
  [catch.csv, indices.csv, indices_tweedie.csv, ages.csv, ageing_error_3.csv, ageing_error_5.csv,
   ageing_error_6.csv, tows.csv, winter_pdo.csv]

analyses:
  catch_at_age:
    method: catch_at_age
    inputs:
      catch: catch.csv
      indices: indices.csv
      ages: ages.csv
      ageing_error: ageing_error_3.csv
      maturity: maturity.csv
    sexes: 2
    ages: {last: 60}
    growth:
      female:
        ages: [1, 60]
        lengths: [6.105869583, 58.94565502]
        k: 0.14029667
        cv: [0.075914022, 0.056372464]
        weight: [1.60545e-5, 3.009382056]
      male:
        ages: [1, 60]
        lengths: [7.072697146, 52.72342176]
        k: 0.165815317
        cv: [0.111511773, 0.013802939]
        weight: [1.42691e-5, 3.042771859]
    length_bins: {first: 5, last: 85, width: 2}
    natural_mortality:
      female: &m {normal: [0.06, 0.018], lower: 0.02, upper: 0.2}
      male: *m
    recruitment:
      ln_r0: {normal: [7, 7], lower: 1, upper: 16}
      steepness: {beta: [2.5655, 1.8013], stretch: [0.2, 1]}
      sigma_r: 0.9
      # The authors' choices:
      first_year: 1920
      main: [1950, 2012]
      sum_to_zero: true
      bias_ramp: {years: [1942, 1978, 2009, 2015], most: 0.65}
    # The authors' choices:
    maturity: {shift: 1, first_age: 10}
    b0: first_year
    exploitation: total_exponential
    survey_weights: start_of_year
    likelihood: {prior_constant: 9.093, constant_per_sex: true}
    msy_first_year: 1935

    fisheries:
      trawl:
        label: {en: Trawl, fr: Chalut}
        process_error: 0.178
        selectivity: &estimated
          peak: {normal: [14, 4.2], lower: 5, upper: 40}
          ascending: &width {normal: [2.5, 0.75], lower: -15, upper: 15}
          male: {peak: &delta {normal: [-0.4, 0.12], lower: -8, upper: 10}}
      other:
        label: {en: Other gears, fr: Autres engins}
        selectivity: &assumed {peak: 14, ascending: 2.5, male: {peak: -0.4}}
    surveys:
      qcs: {label: {en: QCS, fr: BRC}, selectivity: *estimated}
      wcvi: {label: {en: WCVI, fr: COIV}, selectivity: *estimated}
      nmfs: {label: NMFS, selectivity: *estimated}
      hs: {label: {en: HS, fr: DH}, selectivity: *assumed, use_ages: false}
      wchg: {label: {en: WCHG, fr: COHG}, selectivity: *assumed, use_ages: false}
      gig: {label: {en: GIG, fr: CIG}, selectivity: *assumed}
      hbll_north: {label: {en: HBLL north, fr: RPFD nord}, selectivity: *estimated}
      hbll_south: {label: {en: HBLL south, fr: RPFD sud}, selectivity: *estimated}
    left_out: [hbll_north, hbll_south]

    projection:
      catches: [0, 250, 500, 750, 1000, 1250, 1500, 1750, 2000]
      shares: {trawl: 0.97, other: 0.03}
      depletions: [20, 40, 50, 70]
    diagnostics:
      profiles:
        recruitment.ln_r0: [7.3, 7.5, 7.7, 7.9, 8.1, 8.3, 8.5, 8.7]
        natural_mortality.female: [0.075, 0.08, 0.085, 0.09, 0.095, 0.1, 0.105, 0.11]
      retrospective: 10
      jitter: 5
    detailed: [s09]

    scenarios:
      s01:
        label: {en: S01 M by age, fr: S01 M selon l’âge}
        comparison: &sensitivity {en: Sensitivity runs, fr: Analyses de sensibilité}
        natural_mortality:
          female: &young {normal: [0.06, 0.018], lower: 0.0001, upper: 0.2}
          male: *young
          female_from_14: {normal: [0.12, 0.036], lower: 0.0001, upper: 0.3}
          male_from_14: *young
      s02:
        label: {en: S02 No ageing error, fr: S02 Sans erreur d’âge}
        comparison: *sensitivity
        inputs: {ageing_error: null}
      s03:
        label: {en: S03 Readers’ ageing error, fr: S03 Erreur d’âge des lecteurs}
        comparison: *sensitivity
        inputs: {ageing_error: ageing_error_5.csv}
      s04:
        label: {en: S04 Ageing CV of 10%, fr: S04 CV de l’âge de 10 %}
        comparison: *sensitivity
        inputs: {ageing_error: ageing_error_6.csv}
      s05:
        label: {en: S05 Lower catch, fr: S05 Prises réduites}
        comparison: *sensitivity
        inputs: {catch: {edits: [{first_year: 1965, last_year: 1995, scale: {catch: 0.7}}]}}
      s06:
        label: {en: S06 Higher catch, fr: S06 Prises accrues}
        comparison: *sensitivity
        inputs: {catch: {edits: [{first_year: 1965, last_year: 1995, scale: {catch: 1.5}}]}}
      s07:
        label: {en: S07 Steadier recruitment, fr: S07 Recrutement plus stable}
        comparison: *sensitivity
        recruitment: {sigma_r: 0.6}
      s08:
        label: {en: S08 More variable recruitment, fr: S08 Recrutement plus variable}
        comparison: *sensitivity
        recruitment: {sigma_r: 1.2}
      s09:
        label: {en: S09 Female dome, fr: S09 Dôme des femelles}
        comparison: *sensitivity
        sampler: {warmup: 400, draws: 2000}  # the dome has long tails that the mode does not show
        fisheries:
          trawl: &dome
            selectivity:
              plateau: -10
              descending: *width
              final: {normal: [10, 0.01], lower: 0, upper: 15}
              male: null
              female:
                peak: *delta
                ascending: &offset {normal: [0, 3], lower: -30, upper: 30}
                descending: *offset
                final: {normal: [-10, 10], lower: -30, upper: 30}
          other: &flat {selectivity: {male: null, female: {peak: -0.4}}}
        surveys:
          qcs: *dome
          wcvi: *dome
          wchg: *flat
          nmfs:
            selectivity:
              <<: &shape {plateau: -10, final: 10, male: null}
              peak: 12.28
              ascending: 2.765
              descending: 2.595
              female: {peak: -0.397, ascending: -0.379, descending: 1.516, final: -12.165}
          hs: &fixed_dome
            selectivity:
              <<: *shape
              peak: 12.825
              ascending: 2.859
              descending: 2.582
              female: {peak: -0.396, ascending: -0.192, descending: 1.318, final: -10.443}
          gig: *fixed_dome
      s10:
        label: {en: S10 HS and WCHG ages, fr: S10 Âges du DH et de la COHG}
        comparison: *sensitivity
        surveys:
          hs: &aged {use_ages: true, selectivity: *estimated}
          wchg: *aged
      s11:
        label: {en: S11 Longline surveys, fr: S11 Relevés à la palangre}
        comparison: *sensitivity
        left_out: []
      s12:
        label: {en: S12 Tweedie CPUE, fr: S12 CPUE de Tweedie}
        comparison: *sensitivity
        inputs: {indices: indices_tweedie.csv}
        fisheries: {trawl: {process_error: 0}}
      s13:
        label: {en: S13 No CPUE, fr: S13 Sans CPUE}
        comparison: *sensitivity
        fisheries: {trawl: {use_index: false}}
      s14:
        label: {en: S14 Francis weights, fr: S14 Pondération de Francis}
        comparison: *sensitivity
        age_data: {likelihood: multinomial}
        inputs: {age_weights: {from: {scenario: unweighted, table: francis_weights}}}

      unweighted:  # the authors took S14's weights from this fit
        label: {en: Before weighting, fr: Avant pondération}
        comparison: &modes {en: Runs to the mode only, fr: Ajustements au mode seulement}
        posterior: false
        age_data: {likelihood: multinomial}
        fisheries: {trawl: {process_error: 0}}
      s15:
        label: {en: S15 Longer main deviations, fr: S15 Écarts principaux prolongés}
        comparison: *modes
        posterior: false
        recruitment: {main: [1935, 2015]}
      s17:
        label: {en: S17 No historical surveys, fr: S17 Sans relevés historiques}
        comparison: *modes
        posterior: false
        left_out: [nmfs, gig, hbll_north, hbll_south]

      e01:
        label: {en: E01 PDO, fr: E01 ODP}
        comparison: &pdo {en: Recruitment indexed by the PDO, fr: Recrutement indexé sur l’ODP}
        inputs: &pdo_input {environment: pdo.csv}
        environment: {first_year: 1950, last_year: 2012}
      e02:
        label: {en: "E02 PDO, some error", fr: "E02 ODP, erreur modérée"}
        comparison: *pdo
        inputs: *pdo_input
        environment: {first_year: 1950, last_year: 2012, process_error: 0.3}
      e03:
        label: {en: "E03 PDO, more error", fr: "E03 ODP, erreur forte"}
        comparison: *pdo
        inputs: *pdo_input
        environment: {first_year: 1950, last_year: 2012, process_error: 0.8258}

      corrected:
        label: {en: All corrected, fr: Tout corrigé}
        comparison: &options {en: Without reproduction options, fr: Sans options de reproduction}
        b0: null
        maturity: null
        exploitation: null
        survey_weights: null
        recruitment: &free {first_year: null, main: null, sum_to_zero: null, bias_ramp: null}
      corrected_definitions:
        label: {en: Definitions corrected, fr: Définitions corrigées}
        comparison: *options
        posterior: false
        b0: null
        exploitation: null
      corrected_maturity:
        label: {en: Maturity corrected, fr: Maturité corrigée}
        comparison: *options
        posterior: false
        maturity: null
      corrected_deviations:
        label: {en: Deviations corrected, fr: Écarts corrigés}
        comparison: *options
        posterior: false
        recruitment: *free
