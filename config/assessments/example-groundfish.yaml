# yaml-language-server: $schema=../assessment.schema.json
# A simulated stock, made by resources/example-groundfish/simulate.py.
# If you already have a model's input as a table, name that file and delete the analysis that makes it.
format_version: 1
stock: {en: Example groundfish, fr: Poisson de fond fictif}
simulation: {truth: truth.csv}  # remove this line for a real stock

analyses:
  catch_at_age:
    method: catch_at_age
    inputs:
      catch: {from: {analysis: catches, table: catch}}
      indices:
        from: {analysis: survey_index, table: indices}
        edits: [{fill: {analysis: cpue_process_error, table: indices}}]  # adds its rows
      ages:
        from: {analysis: survey_ages, table: ages}
        edits: [{fill: {analysis: trawl_ages, table: ages}}]
      weights: {from: {analysis: growth, table: weights}}
      maturity: {from: {analysis: maturity, table: maturity}}
      natural_mortality: {from: {analysis: natural_mortality, table: mortality}}
      ageing_error: {from: {analysis: ageing_error, table: ageing_error}}
    ages: {first: 1, last: 15}
    # A number fixes a parameter. A prior estimates it.
    recruitment:
      steepness: {beta: [4, 2], stretch: [0.2, 1]}
      sigma_r: 0.5
    fisheries:
      trawl:
        label: &trawl {en: Trawl, fr: Chalut}
        selectivity: &logistic
          a50: {normal: [4, 2], lower: 0}
          spread: {lognormal: [0.7, 0.5]}
    surveys:
      survey:
        label: &survey {en: Autumn survey, fr: Relevé d’automne}
        timing: 0.75
        selectivity: *logistic
    sampler: {adapt_delta: 0.95}  # at the default it diverges, and is sampled twice
    diagnostics:
      profiles: {recruitment.steepness: [0.5, 0.6, 0.7, 0.8, 0.9]}
      retrospective: 3
      jitter: 2

    scenarios:
      low_m:
        label: {en: Lower fixed M, fr: M fixée plus bas}
        inputs: {natural_mortality: null}
        natural_mortality: {both: 0.17}

  catches:
    method: catch_reconstruction
    appendix: true
    inputs: {landings: landings.csv}
    fisheries:
      trawl: {label: *trawl, reported_from: 2000, discard_years: [1991, 2004]}

  allocation:
    method: area_allocation
    appendix: true
    inputs: {catch: {from: {analysis: catches, table: catch_by_area}}}

  survey_index:
    method: survey_index
    appendix: true
    inputs: {tows: tows.csv, strata: strata.csv}
    surveys: {survey: {label: *survey}}
    keep:
      - {column: quality, one_of: [1], reason: {en: Torn net, fr: Filet déchiré}}

  cpue:
    method: cpue
    appendix: true
    inputs: {records: logbooks.csv}
    fleet: trawl
    effort: [hours]
    core: {trips: 3, years: 4}
    variables:
      vessel: {label: {en: Vessel, fr: Navire}}
      depth: {label: {en: Depth, fr: Profondeur}, degree: 2}
      month: {label: {en: Month, fr: Mois}}
    models:
      delta:
        label: {en: Delta-lognormal, fr: Delta-log-normal}
        family: delta_lognormal
        candidates: [vessel, depth, month]
      tweedie: {label: Tweedie, family: tweedie, formula: year + vessel + depth}

  cpue_process_error:
    method: cpue_process_error
    appendix: true
    inputs: {index: {from: {analysis: cpue, table: indices}}}

  length_weight:
    method: length_weight
    appendix: true
    inputs: {fish: survey_fish.csv}

  growth:
    method: growth
    appendix: true
    inputs:
      fish: survey_fish.csv
      length_weight: {from: {analysis: length_weight, table: curves}}
    timing: date

  maturity:
    method: maturity
    appendix: true
    inputs: {fish: survey_fish.csv}
    mature_from: 3

  natural_mortality:
    method: natural_mortality
    appendix: true
    inputs:
      growth: {from: {analysis: growth, table: curves}}
      maturity: {from: {analysis: maturity, table: ogives}}
    groups: {both: {max_age: 25}}
    estimators: [hamel, then_growth]

  ageing_error:
    method: ageing_error
    appendix: true
    inputs: {fish: survey_fish.csv}
    oldest: 15

  survey_ages:
    method: compositions
    title: {en: Survey ages, fr: Âges du relevé}
    appendix: true
    inputs:
      fish: survey_fish.csv
      samples: {from: {analysis: survey_index, table: samples}}
      strata: {from: {analysis: survey_index, table: strata}}
    fleets: {survey: {label: *survey}}
    last: 15
    sample_size: fish

  trawl_ages:
    method: compositions
    title: {en: Commercial ages, fr: Âges de la pêche commerciale}
    appendix: true
    inputs: {fish: trawl_fish.csv, samples: trips.csv, strata: quarters.csv}
    fleets: {trawl: {label: *trawl}}
    last: 15
    sample_size: fish
