note:
  mostly_rejected:
    en: "Most draws were rejected: only %{accepted} of %{total} agree with the catches. The results rest on a small part of the priors. Check fraction_lost, depletion_year and any k_bounds."
    fr: "La plupart des tirages ont été rejetés : seuls %{accepted} sur %{total} concordent avec les prises. Les résultats reposent sur une petite partie des lois a priori. Vérifier fraction_lost, depletion_year et, s’il y a lieu, k_bounds."
  other_years:
    en: "%{term.dcac} takes the fraction lost to be that of %{dcac}, while %{term.dbsra} takes the same fraction to be lost over %{decline}."
    fr: "Les %{term.dcac} attribuent la fraction perdue à la période %{dcac}, tandis que l’%{term.dbsra} attribue la même fraction à la période %{decline}."
  outside_dcac:
    en: "%{term.dcac} leaves out the catches of %{years}, which come to %{amount}, or %{percent}% of all the catch. %{term.dbsra} includes them."
    fr: "Les %{term.dcac} ne comptent pas les prises de %{years}, soit %{amount}, ou %{percent} % du total. L’%{term.dbsra} en tient compte."
