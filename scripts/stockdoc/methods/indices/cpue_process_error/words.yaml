title: {en: Process error of the catch rates, fr: Erreur de processus des taux de capture}

quantity:
  cv: {en: Process error, fr: Erreur de processus}
  degrees_of_freedom: {en: Degrees of freedom, fr: Degrés de liberté}
  rss: {en: Residual sum of squares, fr: Somme des carrés des résidus}
  smooth: Spline

axis:
  change: {en: Its change from the step before, fr: Sa variation depuis le pas précédent}

legend:
  chosen: {en: Degrees of freedom chosen, fr: Degrés de liberté retenus}

caption:
  spline:
    en: The choice of a smoothing spline for the index, and its fit.
    fr: Choix d’une spline de lissage pour l’indice, et ajustement obtenu.

alt:
  spline:
    en: With %{df} degrees of freedom, the index varies about the spline with a CV of %{cv}.
    fr: Avec %{df} degrés de liberté, l’indice varie autour de la spline avec un CV de %{cv}.
