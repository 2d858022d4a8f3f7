note:
  not_reached:
    never:
      en: "Not reached: the projected probability stays below %{percent}% at every abundance."
      fr: "Non atteint : la probabilité projetée reste inférieure à %{percent} % à toutes les abondances."
    exceeded:
      en: "Not reached: the projected probability is above %{percent}% even at the lowest abundance."
      fr: "Non atteint : la probabilité projetée dépasse %{percent} % même à la plus faible abondance."
  undefined_trials:
    en: In %{count} of %{total} trials (%{percent}%), a unit’s productivity is not above replacement. Such a unit has no benchmark, and counts as below it.
    fr: Dans %{count} essais sur %{total} (%{percent} %), la productivité d’une unité n’excède pas le remplacement. Cette unité n’a pas de point de référence et compte comme étant en dessous.
  beyond_bins:
    en: "%{percent}% of the projected totals are beyond the last bin. Raise bin_width."
    fr: "%{percent} % des totaux projetés dépassent la dernière classe. Augmenter bin_width."
