# yaml-language-server: $schema=../assessment.schema.json
# The smallest assessment: a simulated salmon stock with one table of spawners and recruits.
format_version: 1
stock: {en: Example salmon stock, fr: Stock de saumon fictif}  # one text can serve both languages
simulation: {truth: truth.csv}  # remove this line for a real stock

analyses:
  ricker:  # your own name for the analysis, which prose and output files use
    method: brood_table_ricker
    inputs:
      brood_table: broods.csv  # columns brood_year, spawners, recruits
    generation_length: 3  # years of spawners that are averaged for status
    autocorrelation: false  # true lets good and bad years come in runs
