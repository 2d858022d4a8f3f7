note:
  reconstructed:
    en: An index (%{unit}) was reconstructed, not observed. What is fitted to it illustrates the method, and is not advice.
    fr: Un indice (%{unit}) a été reconstitué, et non observé. Ce qui y est ajusté illustre la méthode et ne constitue pas un avis.
  fished_before:
    en: The stock is taken to be unfished in %{year}, but there were catches before then. Give initial_depletion, or start earlier.
    fr: Le stock est supposé inexploité en %{year}, alors qu’il y a eu des prises auparavant. Indiquer initial_depletion ou commencer plus tôt.
  index_years_left_out:
    en: "Index values outside the model’s years were left out: %{years}."
    fr: "Les valeurs d’indice hors des années du modèle ont été écartées : %{years}."
  too_short:
    en: An index (%{unit}) has too few values to say anything about the stock, and was left out.
    fr: Un indice (%{unit}) compte trop peu de valeurs pour renseigner sur le stock; il a été écarté.
  sd_filled:
    en: An index (%{unit}) has no SD in %{years}, so its largest was used there.
    fr: Un indice (%{unit}) n’a pas d’écart-type en %{years}; le plus grand de ses écarts-types y a été utilisé.
  repeats_prior:
    en: The posterior of %{name} only repeats its prior, so its value is assumed and not estimated.
    fr: La loi a posteriori de %{name} ne fait que répéter sa loi a priori; sa valeur est donc supposée, et non estimée.
  no_upper_limit:
    en: The posterior of K reaches far into the upper tail of its prior, so the prior helps to set how large the stock could be. Try a wider one.
    fr: La loi a posteriori de K s’étend loin dans la queue supérieure de sa loi a priori, qui contribue donc à limiter la taille possible du stock. En essayer une plus large.
  against_bound:
    en: The posterior of %{name} sits against its bound of %{bound}, so the results depend on that bound. Widen it, or justify it.
    fr: La loi a posteriori de %{name} bute contre sa borne de %{bound}; les résultats dépendent donc de cette borne. L’élargir ou la justifier.
  catch_short:
    mode:
      en: At the mode, the stock is too small to yield the catch of %{years}. Check the units, and the prior of K.
      fr: Au mode, le stock est trop petit pour fournir les prises de %{years}. Vérifier les unités et la loi a priori de K.
    posterior:
      en: "In %{percent}% of draws, the stock cannot yield the catch of one of these years: %{years}."
      fr: "Dans %{percent} % des tirages, le stock ne peut fournir les prises de l’une de ces années : %{years}."
