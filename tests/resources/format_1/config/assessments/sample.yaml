# A simulated stock, as a user of format 1 would write it. Never edit or rebuild this folder.
format_version: 1
stock: {en: Simulated sockeye salmon, fr: Saumon rouge fictif}
authors: [Évaluation fictive]
year: 2026
languages: [en, fr]

analyses:
  ricker:
    method: state_space_ricker
    inputs:
      harvest:
        file: prises.csv
        decimal: ","
        columns: {year: Année, harvest: Prises}
        edits: [{last_year: 2003, scale: {harvest: 2}}]
      abundance: abundance.csv
      ages: ages.csv
    ages: [4, 5]
    fisheries:
      river: {label: {en: River fishery, fr: Pêche en rivière}}
    abundance:
      count: {at: spawners}
    priors: {ln_alpha: {normal: [1, 2]}}
    sampler: {chains: 2, warmup: 150, draws: 20, retry: false}
    goal: {lower: 5000, upper: 9000}
    scenarios:
      rate:
        label: {en: Rate, fr: Taux}
        grid: {sampler.adapt_delta: [0.9]}
