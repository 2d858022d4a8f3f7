# yaml-language-server: $schema=../assessment.schema.json
# A simulated stock, made by resources/example-sockeye/simulate.py.
format_version: 1
stock: {en: Example sockeye salmon, fr: Saumon rouge fictif}
simulation: {truth: truth.csv}  # remove this line for a real stock

analyses:
  ages:
    method: age_counts
    inputs: {proportions: age_proportions.csv}
    age_sources:
      test_fishery: {label: {en: Test fishery, fr: Pêche expérimentale}}
    ages: [3, 4, 5, 6]
    sample_size: 120

  ricker:
    method: state_space_ricker
    inputs:
      harvest: harvest.csv
      abundance: escapement.csv
      ages: {from: {analysis: ages, table: ages}}
    ages: [3, 4, 5, 6]
    fisheries:
      river: {cv: 0.08, label: {en: River fishery, fr: Pêche en rivière}}
    abundance:
      # The flights see an unknown share of the spawners. The weir years set that scale.
      aerial: {at: spawners, relative: true, cv: 0.2, label: {en: Aerial index, fr: Indice aérien}}
      weir: {at: spawners, cv: 0.05, label: {en: Weir count, fr: Dénombrement à la barrière}}
    harvest_rates: hierarchical
    goal: {lower: 12000, upper: 22000}
    criteria:
      - {profile: yield, fraction: 0.8, above: 0.5}

    scenarios:
      no_autocorrelation:
        label: {en: Independent residuals, fr: Résidus indépendants}
        autocorrelation: false
      low_catch_reports:
        label: {en: Early harvest 30% higher, fr: Récoltes anciennes majorées de 30 %}
        inputs: {harvest: {edits: [{last_year: 1995, scale: {harvest: 1.3}}]}}
