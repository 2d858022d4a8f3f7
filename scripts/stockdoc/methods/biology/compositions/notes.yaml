note:
  removed:
    unlisted_sample: {en: Its sample is not in the table of samples, fr: Son échantillon est absent du tableau des échantillons}
    few_samples: {en: "Its year has fewer than %{count} samples", fr: "Son année compte moins de %{count} échantillons"}
