# yaml-language-server: $schema=../assessment.schema.json
# Starr and Haigh (2023). Scenario names are the authors' run names.
format_version: 1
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
      admb_nuts_bounds: [-5, 5]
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
        label: &trawl {en: Trawl, fr: Chalut}
        process_error: 0.178
        selectivity: &estimated
          peak: {normal: [14, 4.2], lower: 5, upper: 40}
          ascending: &width {normal: [2.5, 0.75], lower: -15, upper: 15}
          male: {peak: &delta {normal: [-0.4, 0.12], lower: -8, upper: 10}}
      other:
        label: &other {en: Other gears, fr: Autres engins}
        selectivity: &assumed {peak: 14, ascending: 2.5, male: {peak: -0.4}}
    surveys:
      qcs: {label: &qcs {en: QCS, fr: BRC}, selectivity: *estimated}
      wcvi: {label: &wcvi {en: WCVI, fr: COIV}, selectivity: *estimated}
      nmfs: {label: NMFS, selectivity: *estimated}
      hs: {label: &hs {en: HS, fr: DH}, selectivity: *assumed, use_ages: false}
      wchg: {label: &wchg {en: WCHG, fr: COHG}, selectivity: *assumed, use_ages: false}
      gig: {label: &gig {en: GIG, fr: CIG}, selectivity: *assumed}
      hbll_north: {label: &hbll_north {en: HBLL north, fr: RPFD nord}, selectivity: *estimated}
      hbll_south: {label: &hbll_south {en: HBLL south, fr: RPFD sud}, selectivity: *estimated}
    left_out: [hbll_north, hbll_south]

    zones: {lrp: 0.4, usr: 0.8}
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
        sampler: {draws: 1800}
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
        sampler: {draws: 2200}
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

      own_surveys:
        label: {en: Our survey indices, fr: Nos indices des relevés}
        comparison: {en: Indices recomputed from the tows, fr: Indices recalculés à partir des traits}
        inputs:
          indices:
            edits:
              - {where: {fleet: [qcs, wcvi, hs, wchg]}, set: {index: null, sd: null}}
              - {fill: {analysis: survey_index, table: indices}}

      corrected:
        label: {en: All corrected, fr: Tout corrigé}
        comparison: &options {en: Without reproduction options, fr: Sans options de reproduction}
        b0: null
        maturity: null
        exploitation: null
        survey_weights: null
        recruitment: &free
          {first_year: null, main: null, sum_to_zero: null, bias_ramp: null, admb_nuts_bounds: null}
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
      corrected_sampler:
        label: {en: Sampler corrected, fr: Échantillonneur corrigé}
        comparison: {en: Without the sampler’s error, fr: Sans l’erreur de l’échantillonneur}
        recruitment: {admb_nuts_bounds: null}

  # The data appendices. Only the synoptic tows and the monthly PDO are public records.
  catch_history:
    method: series
    title: {en: Catch history, fr: Historique des prises}
    appendix: true
    origin:
      en: >-
        The landings behind the authors' reconstruction are not public, so these are their printed
        Tables A.4 and A.5. The last year is their assumption.
      fr: >-
        Les débarquements ayant servi à la reconstitution des auteurs ne sont pas publics; il s’agit
        donc de leurs tableaux imprimés A.4 et A.5. La dernière année est leur hypothèse.
    inputs: {tables: {history: catch_history.csv, reported: reported_catch.csv}}
    series:
      trawl: {table: history, value: trawl, label: *trawl}
      other: {table: history, value: other, label: *other}
      bottom: {table: reported, value: gear_bottom_trawl, label: {en: Bottom trawl, fr: Chalut de fond}}
      midwater: {table: reported, value: gear_midwater_trawl, label: {en: Midwater trawl, fr: Chalut pélagique}}
      line: {table: reported, value: gear_hook_line, label: {en: Hook and line, fr: Ligne et hameçon}}
      trap: {table: reported, value: gear_trap, label: {en: Trap, fr: Casier}}
      trawl_sector: {table: reported, value: sector_trawl, label: *trawl}
      zn: {table: reported, value: sector_zn, label: ZN}
      outside: {table: reported, value: sector_rockfish_outside, label: {en: Outside rockfish, fr: Sébastes du large}}
      halibut_sector: {table: reported, value: sector_halibut, label: &halibut {en: Halibut, fr: Flétan}}
      mixed: {table: reported, value: sector_halibut_sablefish, label: {en: Halibut and sablefish, fr: Flétan et morue charbonnière}}
      sablefish_sector: {table: reported, value: sector_sablefish, label: &sablefish {en: Sablefish, fr: Morue charbonnière}}
      trawl_fishery: {table: reported, value: fishery_trawl, label: *trawl}
      halibut: {table: reported, value: fishery_halibut, label: *halibut}
      sablefish: {table: reported, value: fishery_sablefish, label: *sablefish}
      dogfish: {table: reported, value: fishery_dogfish_lingcod, label: {en: Dogfish and lingcod, fr: Aiguillat et morue-lingue}}
      rockfish: {table: reported, value: fishery_hook_line_rockfish, label: {en: Line rockfish, fr: Sébastes à la ligne}}
    figures:
      history:
        caption: {en: "Reconstructed catch, with discards, in tonnes.", fr: "Prises reconstituées, rejets compris, en tonnes."}
        axis: &tonnes {en: Catch (t), fr: Prises (t)}
        style: bars
        tabulate: true
        panels: [{series: [trawl, other]}]
      gears:
        caption: {en: Reported catch by gear., fr: Prises déclarées par engin.}
        axis: *tonnes
        style: bars
        panels: [{series: [bottom, midwater, line, trap]}]
      sectors:
        caption: {en: Reported catch by licence sector and by fishery., fr: Prises déclarées par secteur de permis et par pêche.}
        axis: *tonnes
        style: bars
        panels:
          - {title: {en: Sector, fr: Secteur}, series: [trawl_sector, zn, outside, halibut_sector, mixed, sablefish_sector]}
          - {title: {en: Fishery, fr: Pêche}, series: [trawl_fishery, halibut, sablefish, dogfish, rockfish]}

  allocation:
    method: area_allocation
    appendix: true
    inputs: {catch: catch_by_area.csv}
    mean: geometric  # the authors' choice

  survey_index:
    method: survey_index
    title: {en: Synoptic trawl surveys, fr: Relevés synoptiques au chalut}
    appendix: true
    inputs: {tows: tows.csv, strata: strata.csv}
    units: {area_swept: ha}
    surveys: {qcs: {label: *qcs}, wcvi: {label: *wcvi}, wchg: {label: *wchg}, hs: {label: *hs}}
    keep:
      - column: year
        at_most: 2021
        reason: {en: Later than the assessment, fr: Postérieur à l’évaluation}
      - column: year
        none_of: [2014]
        when: [{column: survey, one_of: [wchg]}]
        reason: {en: Left out by the authors, fr: Exclu par les auteurs}
      - column: stratum
        none_of: [154]
        reason: {en: Deeper than 800 m, fr: Profondeur supérieure à 800 m}
    # The authors' choices:
    single_tow: zero
    interval: bias_corrected
    index_error: bootstrap
    scenarios:
      corrected:
        label: {en: Default errors, fr: Erreurs par défaut}
        single_tow: null
        interval: null
        index_error: null

  other_indices:
    method: series
    title: {en: Other surveys and catch rates, fr: Autres relevés et taux de capture}
    appendix: true
    origin:
      en: >-
        The commercial tows and the records of the GIG, NMFS and HBLL surveys are not public, so these
        are the authors' printed indices, and the Tweedie series of their model files.
      fr: >-
        Les traits commerciaux et les données des relevés du CIG, du NMFS et des RPFD ne sont pas
        publics; il s’agit donc des indices imprimés par les auteurs et de la série de Tweedie de
        leurs fichiers de modèle.
    inputs: {tables: {surveys: survey_indices.csv, cpue: cpue.csv, tweedie: indices_tweedie.csv}}
    series:
      gig: &printed {table: surveys, value: biomass, limits: [lower, upper], where: {survey: gig}, label: *gig}
      canada: {<<: *printed, where: {survey: nmfs_canada}, label: {en: "NMFS, Canada", fr: "NMFS, Canada"}}
      us: {<<: *printed, where: {survey: nmfs_us}, label: {en: "NMFS, US", fr: "NMFS, États-Unis"}}
      hbll_north: {<<: *printed, where: {survey: hbll_north}, label: *hbll_north}
      hbll_south: {<<: *printed, where: {survey: hbll_south}, label: *hbll_south}
      qcs: {<<: *printed, where: {survey: qcs}, label: &a_survey {en: Survey, fr: Relevé}}
      wcvi: {<<: *printed, where: {survey: wcvi}, label: *a_survey}
      wchg: {<<: *printed, where: {survey: wchg}, label: *a_survey}
      hs: {<<: *printed, where: {survey: hs}, label: *a_survey}
      arithmetic: {table: cpue, value: arithmetic, label: {en: Catch over effort, fr: Prises sur effort}}
      geometric: {table: cpue, value: geometric, label: {en: Geometric mean, fr: Moyenne géométrique}}
      lognormal: {table: cpue, value: lognormal, limits: [lognormal_lower, lognormal_upper], label: {en: Lognormal, fr: Log-normal}}
      binomial: {table: cpue, value: binomial, label: Binomial}
      zeros: {table: cpue, value: percent_zero, label: {en: Tows with no catch, fr: Traits sans prises}}
      combined: {table: cpue, value: combined, limits: [combined_lower, combined_upper], label: {en: Combined CPUE, fr: CPUE combinées}}
      tweedie: {table: tweedie, value: index, sd: sd, where: {fleet: trawl}, label: Tweedie}
    figures:
      historical:
        caption: {en: "Biomass in the historical trawl surveys, with 95% intervals.", fr: "Biomasse dans les relevés historiques au chalut, avec les intervalles à 95 %."}
        axis: {en: Biomass (t), fr: Biomasse (t)}
        panels: [{title: *gig, series: [gig]}, {title: NMFS, series: [canada, us]}]
      longline:
        caption: {en: "The longline surveys, with 95% intervals. Each has a geometric mean of 1.", fr: "Relevés à la palangre, avec les intervalles à 95 %. Chacun a une moyenne géométrique de 1."}
        axis: &relative {en: Relative index, fr: Indice relatif}
        rescale: true
        panels: [{series: [hbll_north]}, {series: [hbll_south]}]
      cpue:
        caption: {en: "Trawl CPUE: positive catches, presence, and the two combined. Bars are 95% intervals.", fr: "CPUE du chalut : prises positives, présence et combinaison des deux. Les barres sont les intervalles à 95 %."}
        axis: *relative
        style: lines
        panels:
          - {series: [lognormal, arithmetic, geometric]}
          - {series: [combined, lognormal, binomial]}
          - {series: [binomial]}
          - {series: [zeros], axis: {en: Share of tows (%), fr: Part des traits (%)}}
      against_surveys:
        caption: {en: "Combined CPUE and each synoptic survey, scaled alike over their shared years.", fr: "CPUE combinées et chaque relevé synoptique, ramenés à la même échelle sur leurs années communes."}
        axis: *relative
        style: lines
        rescale: true
        panels:
          - {title: *qcs, series: [combined, qcs]}
          - {title: *wcvi, series: [combined, wcvi]}
          - {title: *wchg, series: [combined, wchg]}
          - {title: *hs, series: [combined, hs]}
      tweedie:
        caption: {en: "The delta-lognormal and Tweedie indices, with 95% intervals before any process error.", fr: "Indices delta-log-normal et de Tweedie, avec les intervalles à 95 % avant toute erreur de processus."}
        axis: *relative
        style: lines
        rescale: true
        panels: [{series: [combined, tweedie]}]

  cpue_process_error:
    method: cpue_process_error
    appendix: true
    inputs: {index: {file: cpue.csv, columns: {index: combined}}}

  length_weight:
    method: length_weight
    appendix: true
    inputs: {curves: length_weight.csv}
    longest: 65
    groups: &regions
      female: {label: {en: "Coast, females", fr: "Côte, femelles"}}
      male: {label: {en: "Coast, males", fr: "Côte, mâles"}}
      5de_female: {label: {en: "5DE, females", fr: "5DE, femelles"}}
      5de_male: {label: {en: "5DE, males", fr: "5DE, mâles"}}
      5abc_female: {label: {en: "5ABC, females", fr: "5ABC, femelles"}}
      5abc_male: {label: {en: "5ABC, males", fr: "5ABC, mâles"}}
      3cd_female: {label: {en: "3CD, females", fr: "3CD, femelles"}}
      3cd_male: {label: {en: "3CD, males", fr: "3CD, mâles"}}

  growth:
    method: growth
    appendix: true
    inputs: {curves: growth.csv}
    oldest: 60
    groups:
      <<: *regions
      wchg_female: {label: {en: "WCHG, females", fr: "COHG, femelles"}}
      wchg_male: {label: {en: "WCHG, males", fr: "COHG, mâles"}}
      hs_female: {label: {en: "HS, females", fr: "DH, femelles"}}
      hs_male: {label: {en: "HS, males", fr: "DH, mâles"}}
      qcs_female: {label: {en: "QCS, females", fr: "BRC, femelles"}}
      qcs_male: {label: {en: "QCS, males", fr: "BRC, mâles"}}
      wcvi_female: {label: {en: "WCVI, females", fr: "COIV, femelles"}}
      wcvi_male: {label: {en: "WCVI, males", fr: "COIV, mâles"}}

  maturity:
    method: maturity
    appendix: true
    inputs: {proportions: proportions_mature.csv}
    ogives: [half_normal, logistic_least_squares, logistic]

  natural_mortality:
    method: natural_mortality
    appendix: true
    estimators: [one_percent, hamel]
    adopted: [hamel]
    groups:
      age_40: {max_age: 40, label: {en: 40 years, fr: 40 ans}}
      age_50: {max_age: 50, label: {en: 50 years, fr: 50 ans}}
      age_60: {max_age: 60, label: {en: 60 years, fr: 60 ans}}
      age_70: {max_age: 70, label: {en: 70 years, fr: 70 ans}}
      age_80: {max_age: 80, label: {en: 80 years, fr: 80 ans}}
      age_84: {max_age: 84, a50: 10.6, label: {en: 84 years (oldest fish), fr: 84 ans (poisson le plus âgé)}}

  ageing_error:
    method: ageing_error
    appendix: true
    inputs: {sds: ageing_sds.csv}
    use: lengths
    robust: true  # the authors' choice
    cv: 0.1

  climate:
    method: series
    title: {en: The Pacific Decadal Oscillation, fr: L’oscillation décennale du Pacifique}
    appendix: true
    origin:
      en: Each value is the mean of the monthly index from the December before to March.
      fr: Chaque valeur est la moyenne de l’indice mensuel, du mois de décembre précédent à mars.
    inputs: {tables: {pdo: winter_pdo.csv}}
    series: {pdo: {table: pdo, value: pdo, label: &pdo_label {en: Winter PDO, fr: ODP hivernale}}}
    figures:
      pdo:
        caption: {en: The winter index of the Pacific Decadal Oscillation (PDO)., fr: Indice hivernal de l’oscillation décennale du Pacifique (ODP).}
        axis: *pdo_label
        style: bars
        tabulate: true
        panels: [{series: [pdo]}]
