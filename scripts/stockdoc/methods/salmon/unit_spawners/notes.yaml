note:
  sites_never_counted:
    en: "Sites with no count in any year were left out: %{count}."
    fr: "Sites omis parce qu’ils n’ont jamais été dénombrés : %{count}."
  unit_gaps:
    en: "%{unit} has no total of its own in %{years}."
    fr: "%{unit} : pas de total propre en %{years}."
  sites_left_out:
    en: "The sites that are marked as not used (%{count}) have %{percent}% of the fish counted."
    fr: "Les sites marqués comme non retenus (%{count}) représentent %{percent} % des poissons dénombrés."
