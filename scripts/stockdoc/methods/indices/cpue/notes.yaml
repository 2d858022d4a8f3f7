note:
  removed:
    zero_effort: {en: The effort is zero, fr: L’effort est nul}
    zero_catch: {en: "The catch is zero, which a lognormal cannot take", fr: "Les prises sont nulles, ce qu’exclut la loi log-normale"}
    not_core: {en: The vessel is not a core vessel, fr: Le navire n’appartient pas au noyau de la flottille}
    all_zeros:
      en: "No record has a catch where %{column} is %{levels}, so that effect is infinite"
      fr: "Aucune prise lorsque %{column} vaut %{levels}; cet effet est donc infini"
  empty_years:
    en: No record has a catch in %{years}. The index is then 0, with no error, and a population model will ask for that year to be left out.
    fr: Aucun enregistrement ne compte de prises en %{years}. L’indice vaut alors 0, sans erreur, et un modèle de population exigera le retrait de cette année.
  unidentified:
    blank:
      en: "In %{unit}, the data cannot identify the effect of %{years}, which therefore has no index. That year lacks a level that it interacts with, has no catch in one, or shares no level of a factor with other years. Simplify the formula, or pool levels."
      fr: "Dans %{unit}, les données ne permettent pas d’identifier l’effet de %{years}, qui n’a donc pas d’indice. Il manque à cette année un niveau avec lequel elle interagit, elle n’y compte aucune prise, ou elle ne partage aucun niveau d’un facteur avec les autres années. Simplifier la formule ou regrouper des niveaux."
    borrow:
      en: "In %{unit}, the data cannot identify the effect of %{years}. Its index comes from setting the last redundant coefficients to 0, and another choice would fit as well and give another value."
      fr: "Dans %{unit}, les données ne permettent pas d’identifier l’effet de %{years}. Son indice résulte de l’annulation des derniers coefficients redondants; un autre choix s’ajusterait aussi bien et donnerait une autre valeur."
  certain:
    en: "%{unit} predicts %{count} records with certainty, because a level has only catches or only zeros. They do not affect the index."
    fr: "%{unit} prédit %{count} enregistrements avec certitude, car un niveau ne compte que des prises ou que des zéros. Ils n’influent pas sur l’indice."
  no_year:
    en: "%{unit} has no year effect, so its index says nothing about abundance."
    fr: "%{unit} n’a pas d’effet de l’année; son indice ne renseigne donc pas sur l’abondance."
  no_zeros:
    en: "Every record has a catch, so %{unit} has no presence part."
    fr: "Tous les enregistrements comptent des prises; %{unit} n’a donc pas de composante de présence."
  correlated:
    en: "%{first} and %{second} have a correlation of %{value}, so their effects are hard to tell apart."
    fr: "La corrélation entre %{first} et %{second} est de %{value}; leurs effets sont donc difficiles à distinguer."
  inflated:
    en: "These variables have a variance inflation factor above %{limit}: %{names}."
    fr: "Ces variables ont un facteur d’inflation de la variance supérieur à %{limit} : %{names}."
  unreliable:
    en: "%{unit} reached no finite maximum of its likelihood. It does not give the index."
    fr: "%{unit} n’a atteint aucun maximum fini de sa vraisemblance. Ce modèle ne fournit pas l’indice."
  convergence:
    regression:
      en: "Not converged. %{unit} reached no finite maximum of its likelihood. Use fewer terms or another family."
      fr: "Convergence non atteinte. %{unit} n’a atteint aucun maximum fini de sa vraisemblance. Réduire le nombre de termes ou changer de famille."
