# yaml-language-server: $schema=../assessment.schema.json
# Huynh, Themelis and Bradford (2024).
stock: {en: Saint John River Atlantic Sturgeon, fr: Esturgeon noir de la rivière Saint-Jean}
prepared:
  [catch.csv, catch_by_sex.csv, lengths.csv, lengths_all_counted.csv, lengths_by_sex.csv, ages.csv,
   tag_records.csv, tag_records_all.csv, logbooks.csv, logbooks_doubled.csv, flow.csv, fish.csv]

analyses:
  cpue:
    method: cpue
    inputs: {records: logbooks_doubled.csv}  # the authors' slip
    fleet: cpue
    keep:
      - {column: year, at_least: 2009, reason: {en: Before the flow records, fr: Avant les données de débit}}
      - {column: month, none_of: [9], reason: {en: September, fr: Septembre}}
    effort: [nets]
    variables:
      month: {label: {en: Month, fr: Mois}}
      flow: {degree: 1, log: true, standardise: true, label: {en: Flow, fr: Débit}}
    models:
      poisson_1: {family: poisson, formula: "1"}
      poisson_2: {family: poisson, formula: year}
      poisson_3: {family: poisson, formula: year + month}
      poisson_4: {family: poisson, formula: year * month}
      poisson_5: {family: poisson, formula: year + month + flow}
      poisson_6: {family: poisson, formula: year * month + flow}
      nb_1: {family: negative_binomial, formula: "1"}
      nb_2: {family: negative_binomial, formula: year}
      nb_3: {family: negative_binomial, formula: year + month}
      nb_4: {family: negative_binomial, formula: year * month}
      nb_5: {family: negative_binomial, formula: year + month + flow}
      nb_6: {family: negative_binomial, formula: year * month + flow}
    # The authors' choices:
    index: {average_over: [month], scale: mean, unidentified: borrow, errors: mean_of_predictions}
    scenarios:
      days_once:
        label: {en: Each day once, fr: Chaque jour une fois}
        inputs: {records: logbooks.csv}

  natural_mortality:
    method: natural_mortality
    appendix: true
    estimators: [then_age, then_growth, five_percent, hewitt_hoenig]
    adopted: [then_growth]
    groups:
      female: {max_age: 51, linf: 264, k: 0.04}
      male: {max_age: 43, linf: 230, k: 0.06}
