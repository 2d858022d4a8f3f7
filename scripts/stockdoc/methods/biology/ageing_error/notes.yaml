note:
  sparse_ages:
    en: "These ages have too few values of %{column} to give an SD: %{ages}."
    fr: "Ces âges comptent trop peu de valeurs de %{column} pour donner un écart-type : %{ages}."
  removed:
    unmeasured: {en: It has neither a length nor a second reading, fr: Ni longueur ni seconde lecture}
