title: {en: Recruits by brood, fr: Recrues par cohorte}

input:
  returns: {en: the returns, fr: remontes}

header:
  returns: {en: Returns, fr: Remonte}

alt:
  recruitment:
    en: Over all units and broods, recruits range from %{low} to %{high}.
    fr: Pour l’ensemble des unités et des cohortes, les recrues vont de %{low} à %{high}.

caption:
  recruitment: {en: Recruits by brood year., fr: Recrues par année d’éclosion.}
  recruits:
    en: Recruits by unit and brood year, for the broods whose every age has returned.
    fr: Recrues par unité et par année d’éclosion, pour les cohortes dont tous les âges sont revenus.
