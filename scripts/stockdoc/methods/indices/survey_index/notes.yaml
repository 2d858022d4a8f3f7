note:
  removed:
    unknown_effort: {en: The swept area is unknown, fr: La superficie balayée est inconnue}
    zero_effort: {en: The swept area is zero, fr: La superficie balayée est nulle}
  no_tows:
    en: "%{unit} has no tows, and so no index."
    fr: "%{unit} n’a aucun trait, et donc aucun indice."
  nothing_caught:
    en: "%{unit} caught nothing in %{years}. Its index is then 0, with no error, and a population model will ask for that year to be left out."
    fr: "%{unit} n’a rien capturé en %{years}. Son indice vaut alors 0, sans erreur, et un modèle de population exigera le retrait de cette année."
  unsampled:
    scale:
      en: "%{unit} left a stratum unsampled in %{years}. It was given that year’s mean density."
      fr: "%{unit} a laissé une strate sans trait en %{years}. Celle-ci a reçu la densité moyenne de l’année."
    zero:
      en: "%{unit} left a stratum unsampled in %{years}. It was taken to hold no fish."
      fr: "%{unit} a laissé une strate sans trait en %{years}. Celle-ci est supposée vide."
  single_tow:
    pooled:
      en: "%{unit} has a stratum with one tow in %{years}. Its analytic variance comes from the other strata, if they caught any; the bootstrap gives it none."
      fr: "%{unit} compte une strate à un seul trait en %{years}. Sa variance analytique provient des autres strates, si elles ont des prises; le bootstrap ne lui en attribue aucune."
    zero:
      en: "%{unit} has a stratum with one tow in %{years}. It adds no variance, so those errors are too small."
      fr: "%{unit} compte une strate à un seul trait en %{years}. Elle n’ajoute aucune variance; ces erreurs sont donc sous-estimées."
