note:
  removed:
    late: {en: "After %{year}", fr: "Après %{year}"}
    same_day: {en: Same fish on the same day, fr: Même poisson le même jour}
    kept:
      en: Kept or dead, and not the recapture of a release
      fr: Gardé ou mort, sans être la recapture d’un lâcher
    unmeasured:
      en: No length, and not the recapture of a release
      fr: Sans longueur, sans être la recapture d’un lâcher
    short:
      en: Too short, and not the recapture of a release
      fr: Trop petit, sans être la recapture d’un lâcher
    seen_before: {en: Already recaptured once, fr: Déjà recapturé une fois}
  new_fish:
    en: Where a tag was recorded again after its fish was kept or dead, it was taken to be on another fish (%{count} records).
    fr: Une étiquette notée de nouveau après que son poisson a été gardé ou trouvé mort a été attribuée à un autre poisson (%{count} enregistrements).
  lost_release:
    en: In %{count} records a fish is kept or dead, yet its tag is recorded again. As a reproduction option, any that is long enough counts as a release that was never recaptured.
    fr: Dans %{count} enregistrements, le poisson est gardé ou mort, mais son étiquette est notée de nouveau. Par une option de reproduction, chacun compte, si sa longueur suffit, comme un lâcher jamais recapturé.
  no_statuses:
    en: "The records have no statuses, so every recaptured fish counts as released again. If any was kept, F is too low: add a status column, or set handlings.release_again to false. If none was, set handlings.removed_statuses to []."
    fr: "Faute d’états dans les enregistrements, tout poisson recapturé compte comme relâché. Si certains ont été gardés, F est trop faible : ajouter une colonne status, ou régler handlings.release_again à false. Sinon, régler handlings.removed_statuses à []."
  lookalike_statuses:
    en: "These statuses resemble those of kept or dead fish, but were taken to mean released: %{statuses}. If that is wrong, add them to handlings.removed_statuses."
    fr: "Ces états ressemblent à ceux des poissons gardés ou morts, mais ont été lus comme des lâchers : %{statuses}. Si c’est à tort, les ajouter à handlings.removed_statuses."
  mostly_short:
    en: Most measured fish are shorter than handlings.min_length. Check that the two have the same unit.
    fr: La plupart des poissons mesurés sont plus petits que handlings.min_length. Vérifier que l’unité est la même.
  no_releases:
    en: No tagged fish was released in %{years}, where F rests on earlier cohorts.
    fr: Aucun poisson marqué n’a été relâché en %{years}; F y repose sur les cohortes antérieures.
  no_recaptures:
    en: No tag was recaptured in %{years}, where the maximum-likelihood fit holds F at 0. If fishing went on but no one looked for tags, that is not an estimate of F, and the other estimates are biased too.
    fr: Aucune étiquette n’a été recapturée en %{years}, où l’ajustement par maximum de vraisemblance fixe F à 0. Si la pêche s’est poursuivie sans recherche d’étiquettes, ce n’est pas une estimation de F, et les autres estimations sont aussi biaisées.
  empty_lags:
    en: "The maximum-likelihood fit holds availability at 0 for the lags with no recapture: %{lags}."
    fr: "L’ajustement par maximum de vraisemblance fixe la disponibilité à 0 aux décalages sans recapture : %{lags}."
  full_retention:
    en: Tags vanish no faster than fishing and natural mortality explain, so retention is estimated at 1. Set tag_retention to 1, or check that natural_mortality is not too high.
    fr: Les étiquettes ne disparaissent pas plus vite que ne l’expliquent la pêche et la mortalité naturelle; la rétention est donc estimée à 1. Fixer tag_retention à 1, ou vérifier que natural_mortality n’est pas trop élevée.
  overdispersed:
    en: The recaptures vary about the fit with more than %{limit} times the variance that the model assumes, so its intervals are too narrow.
    fr: La variance des recaptures autour de l’ajustement dépasse %{limit} fois celle que suppose le modèle; ses intervalles sont donc trop étroits.
  profile_gaps:
    en: "Points of the joint profile that have no clear maximum are left blank (%{count})."
    fr: "Les points du profil conjoint sans maximum net sont laissés en blanc (%{count})."
