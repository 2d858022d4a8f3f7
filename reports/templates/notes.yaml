note:
  unused_columns:
    en: "These columns of %{file} were not used: %{names}."
    fr: "Ces colonnes de %{file} n’ont pas été utilisées : %{names}."
  absent_values:
    en: "A filter names values of %{column} that no record has: %{values}."
    fr: "Un filtre cite des valeurs de %{column} qu’aucun enregistrement ne présente : %{values}."
  removed:
    blank: {en: "No value of %{column}", fr: "Aucune valeur de %{column}"}
  unfitted_rows:
    en: "Observations that %{file} marks as not to be fitted were left out (%{count})."
    fr: "Les observations que %{file} exclut de l’ajustement ont été écartées (%{count})."
  normalised:
    en: Proportions were scaled to sum to 1 (%{which}).
    fr: Les proportions ont été ramenées à une somme de 1 (%{which}).
  retried:
    en: "A first attempt had divergent transitions (%{count}), so the fit was sampled again with a target acceptance rate of %{rate}."
    fr: "Un premier essai ayant produit des transitions divergentes (%{count}), l’échantillonnage a été repris avec un taux d’acceptation visé de %{rate}."
  upstream_warning:
    en: It rests on %{name}, whose warnings apply here too.
    fr: Ce résultat repose sur %{name}, dont les avertissements valent aussi ici.
  convergence:
    stuck:
      en: Not converged. The chains never moved. Check the priors and the data.
      fr: Convergence non atteinte. Les chaînes sont restées immobiles. Vérifier les lois a priori et les données.
    rhat:
      en: Not converged. R-hat is %{value} for “%{name}”, and must be below %{limit}. Raise sampler.warmup and sampler.draws.
      fr: Convergence non atteinte. Le R-chapeau de « %{name} » vaut %{value} et doit être inférieur à %{limit}. Augmenter sampler.warmup et sampler.draws.
    ess:
      en: Not converged. The effective sample size is %{value} for “%{name}”, and must be at least %{limit}. Raise sampler.draws.
      fr: Convergence non atteinte. La taille effective d’échantillon de « %{name} » vaut %{value} et doit atteindre %{limit}. Augmenter sampler.draws.
    divergent:
      en: Not converged. %{count} of %{total} transitions diverged. Raise sampler.adapt_delta, or use less vague priors.
      fr: "Convergence non atteinte. Transitions divergentes : %{count} sur %{total}. Augmenter sampler.adapt_delta ou resserrer les lois a priori."
    tree_depth:
      en: Not converged. %{count} of %{total} transitions reached the greatest tree depth. Raise sampler.max_treedepth.
      fr: "Convergence non atteinte. Transitions à la profondeur d’arbre maximale : %{count} sur %{total}. Augmenter sampler.max_treedepth."
    mode:
      en: Not converged. The search found no clear mode. Check that the data can inform every parameter, or use firmer priors.
      fr: Convergence non atteinte. La recherche n’a trouvé aucun mode net. Vérifier que les données renseignent sur chaque paramètre, ou resserrer les lois a priori.
    hessian:
      en: Not converged. The Hessian at the best point found is not positive definite, so there are no standard errors. The least determined direction is mostly %{name}. Fix it or give it a firmer prior.
      fr: Convergence non atteinte. La matrice hessienne au meilleur point trouvé n’est pas définie positive; il n’y a donc pas d’erreurs types. La direction la moins déterminée correspond surtout à %{name}. Fixer ce paramètre ou resserrer sa loi a priori.
    bound:
      en: "The mode is on a bound of %{names}, which the standard errors treat as fixed. Widen the bound, or use a prior that keeps away from it."
      fr: "Le mode se trouve sur une borne de %{names}; les erreurs types supposent cette valeur fixe. Élargir la borne ou choisir une loi a priori qui s’en éloigne."
    upstream:
      en: Some of its data come from %{name}, which did not converge.
      fr: Une partie de ses données provient de %{name}, qui n’a pas convergé.
