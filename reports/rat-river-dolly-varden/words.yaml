dbsra:
  caveat:
    en: Several settings were inferred from the published results.
    fr: Plusieurs réglages ont été déduits des résultats publiés.
reconstructed_index:
  caveat:
    en: Reconstructed from printed coefficients; this is not the original’s index.
    fr: Reconstitué à partir de coefficients imprimés; ce n’est pas l’indice de l’original.
caption:
  headline:
    en: The main published results, and ours. Those of Tables 12 and 13 agree by calibration, and those of Table 15 check the averaging alone.
    fr: Principaux résultats publiés et recalculés. Ceux des tableaux 12 et 13 concordent par calage, et ceux du tableau 15 ne vérifient que le calcul de la moyenne.
