title: {en: Ageing error, fr: Erreur de détermination de l’âge}

quantity:
  sd_readings: {en: From readings, fr: D’après les lectures}
  sd_readings_smooth: {en: "From readings, smoothed", fr: "D’après les lectures, lissé"}
  sd_lengths: {en: From lengths, fr: D’après les longueurs}
  sd_lengths_smooth: {en: "From lengths, smoothed", fr: "D’après les longueurs, lissé"}
  sd_constant: {en: "Constant %{term.cv}", fr: "%{term.cv} constant"}

axis:
  sd: {en: SD of the age read (years), fr: Écart-type de l’âge lu (années)}

caption:
  vectors: &caption
    en: The standard deviation of the age read, by age.
    fr: Écart-type de l’âge lu, selon l’âge.
  sds: *caption

alt:
  vectors:
    en: The vector that is used runs from %{low} to %{high} years.
    fr: Le vecteur retenu va de %{low} à %{high} années.
