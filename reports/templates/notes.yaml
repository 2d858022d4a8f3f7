note:
  unused_columns:
    en: "These columns of %{file} were not used: %{names}."
    fr: "Ces colonnes de %{file} n’ont pas été utilisées : %{names}."
  wide:
    en: "Each of these columns of %{file} was read as one value of “%{name}”: %{names}."
    fr: "Chacune de ces colonnes de %{file} a été lue comme une valeur de « %{name} » : %{names}."
  total:
    set_aside:
      en: The column “%{name}” of %{file} agrees with the sum of the columns beside it, and was set aside so that nothing is counted twice.
      fr: La colonne « %{name} » de %{file} concorde avec la somme des colonnes voisines; elle a été écartée pour que rien ne soit compté deux fois.
    used:
      en: The column “%{name}” of %{file} agrees with the sum of the columns beside it, and was used in their place.
      fr: La colonne « %{name} » de %{file} concorde avec la somme des colonnes voisines et a été utilisée à leur place.
    differs:
      en: "The column “%{name}” of %{file} is not the sum of the columns beside it (rows: %{rows}). Check both. If they are right, list the unused ones in the input’s ignore setting."
      fr: "La colonne « %{name} » de %{file} n’est pas la somme des colonnes voisines (lignes : %{rows}). Vérifier ces valeurs. Si elles sont exactes, inscrire les colonnes inutilisées dans le réglage ignore du tableau."
  column_taken:
    en: The column “%{header}” of %{file} was read as “%{name}”.
    fr: La colonne « %{header} » de %{file} a été lue comme « %{name} ».
  sample_size_unused:
    en: The column “%{header}” of %{file} looks like a sample size, but this method takes none from the table, so it does not weight the years.
    fr: La colonne « %{header} » de %{file} semble donner une taille d’échantillon, mais cette méthode n’en tire aucune du tableau; elle ne pondère donc pas les années.
  error_converted:
    cv_to_log_sd:
      en: The CVs in the column “%{header}” of %{file} were converted to SDs of the log, as the square root of ln(1 + CV²).
      fr: Les CV de la colonne « %{header} » de %{file} ont été convertis en écarts-types du logarithme, soit la racine carrée de ln(1 + CV²).
    cv_to_natural_sd:
      en: The CVs in the column “%{header}” of %{file} were multiplied by their estimates to give SDs.
      fr: Les CV de la colonne « %{header} » de %{file} ont été multipliés par leurs estimations pour donner des écarts-types.
    log_sd_to_cv:
      en: The SDs of the log in the column “%{header}” of %{file} were converted to the CVs of a lognormal distribution.
      fr: Les écarts-types du logarithme de la colonne « %{header} » de %{file} ont été convertis en CV d’une loi log-normale.
    log_sd_to_natural_sd:
      en: The SDs of the log in the column “%{header}” of %{file} were converted to the CVs of a lognormal distribution, and multiplied by their estimates.
      fr: Les écarts-types du logarithme de la colonne « %{header} » de %{file} ont été convertis en CV d’une loi log-normale, puis multipliés par leurs estimations.
    natural_sd_to_cv:
      en: The errors in the column “%{header}” of %{file} were taken to be in the unit of their estimates, and divided by them to give CVs.
      fr: Les erreurs de la colonne « %{header} » de %{file}, tenues pour être dans l’unité de leurs estimations, ont été divisées par celles-ci pour donner des CV.
    natural_sd_to_log_sd:
      en: The errors in the column “%{header}” of %{file} were taken to be in the unit of their estimates, and converted to CVs and then to SDs of the log.
      fr: Les erreurs de la colonne « %{header} » de %{file}, tenues pour être dans l’unité de leurs estimations, ont été converties en CV, puis en écarts-types du logarithme.
  plus_group:
    en: "In %{file}, the last class was read as a plus group, which also holds all older or longer fish (%{classes})."
    fr: "Dans %{file}, la dernière classe a été lue comme un groupe plus, qui comprend aussi tous les poissons plus âgés ou plus longs (%{classes})."
  lower_edges:
    en: The lengths in %{file}, such as %{first}, were read as the lower edges of their bins. If they are midpoints, say so with the input’s bins setting.
    fr: Les longueurs de %{file}, comme %{first}, ont été lues comme les bornes inférieures de leurs classes. S’il s’agit de centres de classe, l’indiquer avec le réglage bins du tableau.
  midpoints:
    en: The lengths in %{file} were read as the midpoints of their bins, so the bin of %{first} starts at %{edge}.
    fr: Les longueurs de %{file} ont été lues comme des centres de classe; la classe de %{first} commence donc à %{edge}.
  seasons:
    en: "Each season in %{file} was counted as one year: %{season} as %{year}, and so on. The input’s seasons setting chooses which."
    fr: "Chaque saison de %{file} a été rattachée à une seule année : %{season} à %{year}, et ainsi de suite. Le réglage seasons du tableau détermine laquelle."
  footnote_marks:
    en: "These cells of %{file} were read without their footnote marks: %{cells} (rows: %{rows})."
    fr: "Ces cellules de %{file} ont été lues sans leurs appels de note : %{cells} (lignes : %{rows})."
  numbers_as_text:
    en: "Some values of “%{name}” in %{file} are stored as text (rows: %{rows}). In this format, a raised footnote mark would be read as one more digit. Save the workbook as xlsx."
    fr: "Certaines valeurs de « %{name} » dans %{file} sont enregistrées comme du texte (lignes : %{rows}). Dans ce format, un appel de note en exposant serait lu comme un chiffre de plus. Enregistrer le classeur au format xlsx."
  notes_below:
    en: "The text below the table in %{file} was taken for notes (rows: %{rows}): “%{text}”."
    fr: "Le texte sous le tableau de %{file} a été traité comme des notes (lignes : %{rows}) : « %{text} »."
  summary_rows:
    en: "Rows of %{file} that sum up the others were set aside (rows: %{rows}): “%{text}”."
    fr: "Les lignes de %{file} qui résument les autres ont été écartées (lignes : %{rows}) : « %{text} »."
  margin:
    en: "Text in a column of %{file} that has no header was not used (rows: %{rows}): “%{text}”."
    fr: "Le texte d’une colonne sans en-tête de %{file} n’a pas été utilisé (lignes : %{rows}) : « %{text} »."
  header_rows:
    en: "Rows %{rows} of %{file} were read together as its header: “%{text}”."
    fr: "Les lignes %{rows} de %{file} ont été lues ensemble comme son en-tête : « %{text} »."
  filled_down:
    en: "In these columns of %{file}, each blank cell took the value above it: %{names}."
    fr: "Dans ces colonnes de %{file}, chaque cellule vide a pris la valeur qui la précède : %{names}."
  hidden_sheets:
    en: "These hidden sheets of %{file} were not read: %{names}."
    fr: "Ces feuilles masquées de %{file} n’ont pas été lues : %{names}."
  prose_sheets:
    en: "These sheets of %{file} hold no table of numbers, and were not read: %{names}."
    fr: "Ces feuilles de %{file} ne contiennent aucun tableau de nombres et n’ont pas été lues : %{names}."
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
