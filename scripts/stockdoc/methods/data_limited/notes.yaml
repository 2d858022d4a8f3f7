note:
  fleet_ends:
    en: "The catches of %{fleet} end in %{year}, and are taken as 0 afterwards. Give its later catches, even if they are 0."
    fr: "Les prises de %{fleet} s’arrêtent en %{year} et sont ensuite tenues pour nulles. Fournir ses prises ultérieures, même nulles."
