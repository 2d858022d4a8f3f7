# yaml-language-server: $schema=../assessment.schema.json
# A simulated stock, made by resources/example-groundfish/simulate.py. Copy this file to start your own.
stock: {en: Example groundfish, fr: Poisson de fond fictif}
simulation: {truth: truth.csv}  # remove this line for a real stock

analyses:
  catch_at_age:
    method: catch_at_age
    inputs: {catch: catch.csv, indices: indices.csv, ages: ages.csv}
    ages: {first: 1, last: 15}
    age_data: {counts: true}  # the table holds fish, not proportions
    growth:
      both: {linf: 70, k: 0.22, t0: -0.3, weight: [1.0e-5, 3]}
    maturity: {a50: 4, a95: 6}
    # A number fixes a parameter. A prior estimates it.
    natural_mortality:
      both: {lognormal: [-1.6, 0.2]}
    recruitment:
      steepness: {beta: [4, 2], stretch: [0.2, 1]}
      sigma_r: 0.5
    fisheries:
      trawl:
        label: {en: Trawl, fr: Chalut}
        selectivity: &logistic
          a50: {normal: [4, 2], lower: 0}
          spread: {lognormal: [0.7, 0.5]}
    surveys:
      survey:
        label: {en: Autumn survey, fr: Relevé d’automne}
        timing: 0.75
        selectivity: *logistic
    diagnostics:
      profiles: {natural_mortality.both: [0.16, 0.19, 0.22, 0.25, 0.28]}
      retrospective: 3
      jitter: 2

    scenarios:
      low_m:
        label: {en: Lower fixed M, fr: M fixée plus bas}
        natural_mortality: {both: 0.17}
