note:
  age_never_seen:
    en: No fish of age %{age} was sampled, so the model leaves that class out.
    fr: Aucun poisson d’âge %{age} n’a été échantillonné; le modèle omet donc cette classe.
  no_age_sample:
    en: There is no age sample for %{years}.
    fr: Il n’y a pas d’échantillon d’âges pour %{years}.
  unknown_harvest:
    en: At least one fishery’s harvest is unknown, and is estimated, in %{years}.
    fr: La récolte d’au moins une pêche est inconnue, et donc estimée, en %{years}.
  no_abundance:
    en: Abundance was not observed in %{years}, so estimates for those years lean on the model and its priors.
    fr: L’abondance n’a pas été observée en %{years}; les estimations de ces années reposent donc sur le modèle et ses lois a priori.
  years_left_out:  # only in fits stored by version 0.1.0
    en: Data for %{years} are outside the modelled years and were left out.
    fr: Les données de %{years} sont hors de la période modélisée et ont été omises.
  several_lines:
    en: At these ages the stock is %{count} lines that never interbreed. They are given one curve and one status; fit each alone, with year_step, to tell them apart.
    fr: À ces âges, le stock forme %{count} lignées qui ne se croisent jamais. Elles reçoivent une même courbe et un même état; pour les distinguer, il faut ajuster chacune à part, avec year_step.
