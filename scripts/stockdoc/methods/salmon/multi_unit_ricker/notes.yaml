note:
  no_benchmarks:
    en: "%{unit} has no benchmarks, because its productivity at the mode is not above replacement."
    fr: "%{unit} n’a pas de points de référence, car sa productivité au mode n’excède pas le remplacement."
  refits_failed:
    en: "Refits with too few broods or no clear mode, which give no benchmarks: %{count} of %{total}."
    fr: "Réajustements sans points de référence, faute de cohortes ou de mode net : %{count} sur %{total}."
