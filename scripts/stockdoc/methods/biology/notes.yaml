note:
  removed:
    zero_size: {en: "A %{column} of 0", fr: "Valeur nulle de %{column}"}
    ungrouped: {en: "Unknown %{column}", fr: "Valeur inconnue de %{column}"}
  too_few:
    en: "%{unit}: no curve was fitted, since that needs fish at %{count} different values."
    fr: "%{unit} : aucune courbe n’a été ajustée, faute de poissons à %{count} valeurs différentes."
  convergence:
    curve:
      en: "Not converged. %{unit}: the data do not determine the curve. Add younger or older fish, or pool groups."
      fr: "Convergence non atteinte. %{unit} : les données ne déterminent pas la courbe. Ajouter des poissons plus jeunes ou plus âgés, ou fusionner des groupes."
