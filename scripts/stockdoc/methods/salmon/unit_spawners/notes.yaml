note:
  sites_never_counted:
    en: "Sites with no count in any year were left out: %{count}."
    fr: "Sites omis parce qu’ils n’ont jamais été dénombrés : %{count}."
  unit_gaps:
    en: "%{unit} has no total of its own in %{years}."
    fr: "%{unit} : pas de total propre en %{years}."
