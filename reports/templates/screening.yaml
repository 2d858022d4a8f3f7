# What the screening of input tables says.
note:
  left_out:
    rows:
      en: "The setting “%{setting}” leaves out %{count} of %{total} rows of %{file}."
      fr: "Le paramètre « %{setting} » écarte des lignes de %{file} (%{count} sur %{total})."
    years:
      en: "The setting “%{setting}” leaves out %{count} of %{total} rows of %{file}, in %{years}."
      fr: "Le paramètre « %{setting} » écarte des lignes de %{file} (%{count} sur %{total}), en %{years}."
    catch:
      en: "The setting “%{setting}” leaves out a catch of %{amount} in %{years}, which is %{percent}% of the total (%{count} of %{total} rows of %{file})."
      fr: "Le paramètre « %{setting} » écarte des prises de %{amount} en %{years}, soit %{percent} % du total (lignes de %{file} : %{count} sur %{total})."
