# Words that the biological methods share.
all_fish: {en: All fish, fr: Tous les poissons}

quantity:
  fish: {en: Fish, fr: Poissons}
  outliers: {en: Outliers removed, fr: Valeurs aberrantes retirées}

axis:
  length: {en: "Length (%{unit})", fr: "Longueur (%{unit})"}
  weight: {en: "Weight (%{unit})", fr: "Poids (%{unit})"}

header:
  length: {en: Length, fr: Longueur}
