dbsra:
  caveat:
    en: Several settings were inferred from the published results.
    fr: Plusieurs réglages ont été déduits des résultats publiés.
reconstructed_index:
  caveat:
    en: Reconstructed from printed coefficients; this is not the original’s index.
    fr: Reconstitué à partir de coefficients imprimés; ce n’est pas l’indice de l’original.
