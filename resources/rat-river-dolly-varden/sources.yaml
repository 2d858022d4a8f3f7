# Where each file in this folder comes from.
credit: >-
  Zhu, X., Gallagher, C.P. and Howland, K.L. 2025. Application of Multimodel Approach to Assessing
  the Stock Status of Anadromous Dolly Varden (Salvelinus malma malma) from the Rat River, Northwest
  Territories, Canada. DFO Can. Sci. Advis. Sec. Res. Doc. 2025/050. The records come from the
  harvest monitoring of Gwich'in and Inuvialuit communities.
transcription: Model-transcribed from the text of the French edition, which was itself read by OCR.
printed_tables:
  raw/harvest.csv: Table 8
  raw/sets.csv: Table 9, before any set was filtered out
  raw/life_history.csv: Table 11
  raw/year_effects.csv: >-
    Table 10, the hurdle model. `count` restores five minus signs that `count_printed` lacks and the
    other models have. `presence` is the part for the chance of a catch
  samples.csv: >-
    Table 3. Its header is garbled, and we give 1084 fish of 1989 to the fyke net, which has no column
  printed_models.csv: Table 15, the columns of the three models
  published/values.csv: Tables 9, 12, 13 and 15, and the text on Figures 19 to 22; the tolerances are not the authors'
