title: {en: Age composition, fr: Composition par âge}

quantity:
  age_count: {en: Age count, fr: Effectif par âge}
  age_proportion: {en: Proportion at age, fr: Proportion par âge}

input:
  proportions: {en: age proportions, fr: proportions par âge}
  abundance: {en: abundance by source, fr: abondance par source}

header:
  at_age: {en: Proportion at age, fr: Proportion selon l’âge}
  source: Source
  proportion: Proportion

caption:
  source:
    en: "%{source}: age proportions by year and, where given, the number of fish that they stand for."
    fr: "%{source} : proportions par âge selon l’année et, s’il est connu, nombre de poissons qu’elles représentent."
  counts:
    en: Age counts for the whole run, built from the sources’ proportions.
    fr: Effectifs par âge de l’ensemble de la remonte, calculés à partir des proportions des sources.
