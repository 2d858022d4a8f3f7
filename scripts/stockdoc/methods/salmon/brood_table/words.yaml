title: {en: Recruits by brood, fr: Recrues par cohorte}

input:
  returns: {en: the returns, fr: remontes}

header:
  returns: {en: Returns, fr: Remonte}

caption:
  recruits:
    en: Recruits by unit and brood year, for the broods whose every age has returned.
    fr: Recrues par unité et par année d’éclosion, pour les cohortes dont tous les âges sont revenus.
