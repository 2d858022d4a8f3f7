# yaml-language-server: $schema=../assessment.schema.json
# A simulated stock, made by resources/example-multimodel/simulate.py. Copy this file to start your own.
# Net sets give an index and measured fish give M. Three population models use them, and are averaged.
format_version: 1
stock: {en: Example char, fr: Omble fictif}
simulation: {truth: truth.csv}  # remove this line for a real stock

analyses:
  dbsra:
    method: dbsra
    inputs:
      catch: harvest.csv
      natural_mortality: &mortality {from: {analysis: natural_mortality, table: mortality}}
    catch_unit: fish
    maturity_age: 6
    fraction_lost: {mean_beta: [0.6, 0.1]}  # a belief, not an estimate
    depletion_year: 2006
    draws: 4000

  surplus_production:
    method: surplus_production
    inputs:
      catch: harvest.csv
      indices: &index {from: {analysis: cpue, table: indices}}
      natural_mortality: *mortality
    catch_unit: fish
    indices:
      sets: {label: &sets {en: Net sets, fr: Calées de filet}, timing: 0.62}
    r: {lognormal: [-0.9, 0.5]}
    k: {lognormal: [10.5, 1]}  # the index sets K no upper limit, as a warning says
    zones: &zones {lrp: 0.4, usr: 0.8}  # give the stock's own, or the documents call them defaults
    sampler: {adapt_delta: 0.99, draws: 1000}

  catch_at_age:
    method: catch_at_age
    inputs:
      catch: harvest.csv
      indices: *index
      ages: {from: {analysis: ages, table: ages}}
      weights: {from: {analysis: growth, table: weights}}
      natural_mortality: *mortality
    first_year: 2001
    ages: {first: 1, last: 14}
    maturity: {a50: 6, a95: 7}
    fishing: {method: free, catch_sd: 0.05}
    recruitment:
      around: mean
      ln_r0: &recruits {normal: [3.3, 1]}  # the log of thousands of fish
      ln_mean: *recruits
      ln_initial: *recruits
      steepness: {beta: [6, 3], stretch: [0.2, 1]}
    variance: {total_precision: {gamma: [4, 1]}, observation_share: {beta: [3, 9]}}
    age_data: {likelihood: multivariate_logistic, younger: left_out}
    fisheries:
      gillnet:
        label: &gillnet {en: Gillnet, fr: Filet maillant}
        catch_unit: fish
        selectivity:
          a50: {normal: [5, 2], lower: 0}
          spread: {lognormal: [0.5, 0.5]}
    surveys:
      sets: {label: *sets, index: numbers, timing: 0.62, selectivity: {same_as: gillnet}}
    zones: *zones
    sampler: {adapt_delta: 0.93, draws: 1250}

  model_average:
    method: model_average
    inputs:
      draws:
        dbsra: {from: {analysis: dbsra, table: draws}}
        surplus_production: {from: {analysis: surplus_production, table: draws}}
        catch_at_age: {from: {analysis: catch_at_age, table: draws}}
    models:
      dbsra: {label: {en: DB-SRA, fr: ARSE}}
      surplus_production: {label: {en: Surplus production, fr: Production excédentaire}}
      catch_at_age: {label: {en: Catch-at-age, fr: Prises selon l’âge}}
    quantities:
      msy: {unit: fish}
      n_msy: {unit: fish}
      f_msy:
      e_msy:
    scenarios:
      pooled:
        label: {en: Pooled draws, fr: Tirages regroupés}
        rule: pooled

  cpue:
    method: cpue
    appendix: true
    inputs: {records: sets.csv}
    fleet: sets
    keep:
      - {column: hours, at_least: 1, at_most: 30, reason: {en: Unlikely soak time, fr: Durée d’immersion improbable}}
    effort: [net, hours]
    effort_unit: 552  # a net of 23 m for a day
    variables:
      mesh: {label: {en: Mesh, fr: Maillage}}
      temperature: {label: {en: Temperature, fr: Température}, degree: 1}
      debris: {label: {en: Debris, fr: Débris}}
    models:
      poisson: {label: Poisson, family: poisson, formula: &terms year + mesh + temperature + debris}
      quasi: {label: Quasi-Poisson, family: quasi_poisson, formula: *terms}
      nb: {label: {en: Negative binomial (NB), fr: Binomiale négative (BN)}, family: negative_binomial, formula: *terms}
      hurdle: {label: {en: Hurdle NB, fr: BN à obstacle}, family: hurdle_negative_binomial, formula: *terms}
      zip:
        label: {en: Zero-inflated Poisson, fr: Poisson à excès de zéros}
        family: zero_inflated_poisson
        formula: *terms
        zero_formula: debris
      zinb:
        label: {en: Zero-inflated NB, fr: BN à excès de zéros}
        family: zero_inflated_negative_binomial
        formula: *terms
        zero_formula: debris
    use: multimodel

  length_weight:
    method: length_weight
    appendix: true
    inputs: {fish: fish.csv}
    length_unit: mm
    weight_unit: g

  growth:
    method: growth
    appendix: true
    inputs:
      fish: fish.csv
      length_weight: {from: {analysis: length_weight, table: curves}}
    length_unit: mm
    weight_unit: g
    timing: 0.62

  natural_mortality:
    method: natural_mortality
    appendix: true
    inputs: {growth: {from: {analysis: growth, table: curves}}}
    groups: {both: }
    estimators: [chen_watanabe, gislason, lorenzen]
    ages: [1, 14]

  ages:
    method: compositions
    title: {en: Ages in the harvest, fr: Âges dans les prises}
    appendix: true
    inputs: {fish: fish.csv, samples: sites.csv, strata: sites.csv}
    keep:
      - {column: gear, one_of: [gillnet], reason: {en: Research catch, fr: Prise scientifique}}
      - {column: age, at_least: 3, reason: {en: Too young, fr: Trop jeune}}
    fleets: {gillnet: {label: *gillnet}}
    first: 3
    last: 10
    sample_size: fish
