# What the screening of input tables, and of estimates, says.
note:
  left_out:
    rows:
      en: "The setting “%{setting}” leaves out %{count} of %{total} rows of %{file}."
      fr: "Le paramètre « %{setting} » écarte des lignes de %{file} (%{count} sur %{total})."
    years:
      en: "The setting “%{setting}” leaves out %{count} of %{total} rows of %{file}, in %{years}."
      fr: "Le paramètre « %{setting} » écarte des lignes de %{file} (%{count} sur %{total}), en %{years}."
    catch:
      en: "The setting “%{setting}” leaves out a catch of %{amount} in %{years}, in the table’s unit, which is %{percent}% of the total (%{count} of %{total} rows of %{file})."
      fr: "Le paramètre « %{setting} » écarte des prises de %{amount} en %{years}, dans l’unité du tableau, soit %{percent} % du total (lignes de %{file} : %{count} sur %{total})."
  place:
    row: {en: "row %{numbers}", fr: "ligne %{numbers}"}
    rows: {en: "rows %{numbers}", fr: "lignes %{numbers}"}
  confirmed:
    en: "%{file}, %{rows}, column “%{column}”: this looks like a slip, but the analyst has confirmed it. %{reason}"
    fr: "%{file}, %{rows}, colonne « %{column} » : cela ressemble à une erreur, mais l’analyste l’a confirmé. %{reason}"
  screen:
    code:
      en: "%{file}, %{rows}, column “%{column}”: %{value} looks like a code for a missing value, but was used as a number. Leave such cells blank."
      fr: "%{file}, %{rows}, colonne « %{column} » : %{value} semble coder une valeur manquante, mais a été pris pour un nombre. Laisser ces cellules vides."
    total:
      en: "%{file}, %{rows}, column “%{column}”: “%{series}” looks like a total of other rows, which were then counted twice. Remove the total."
      fr: "%{file}, %{rows}, colonne « %{column} » : « %{series} » semble être le total d’autres lignes, qui ont donc été comptées deux fois. Retirer ce total."
    stops_early:
      en: "%{file}, %{rows}, column “%{column}”: “%{series}” ends here, while others go on through %{years}. Give its later catches, even if they are 0."
      fr: "%{file}, %{rows}, colonne « %{column} » : « %{series} » s’arrête ici, alors que d’autres séries se poursuivent en %{years}. Fournir ses prises ultérieures, même nulles."
    gap:
      en: "%{file}, %{rows}, column “%{column}”: “%{series}” has no row for %{years}, although others have. Give those catches, even if they are 0."
      fr: "%{file}, %{rows}, colonne « %{column} » : « %{series} » n’a aucune ligne pour %{years}, contrairement à d’autres séries. Fournir ces prises, même nulles."
    years:
      high:
        en: "%{file}, %{rows}, column “%{column}”: %{value} (%{years}) is about %{factor} times larger than the years around it suggest. Check its digits and its unit."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} (%{years}) est environ %{factor} fois supérieure à ce qu’indiquent les années voisines. Vérifier ses chiffres et son unité."
      low:
        en: "%{file}, %{rows}, column “%{column}”: %{value} (%{years}) is about %{factor} times smaller than the years around it suggest. Check its digits and its unit."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} (%{years}) est environ %{factor} fois inférieure à ce qu’indiquent les années voisines. Vérifier ses chiffres et son unité."
    ages:
      high:
        en: "%{file}, %{rows}, column “%{column}”: %{value} (age %{ages}) is about %{factor} times larger than the ages around it suggest. Check its digits and its unit."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} (âge %{ages}) est environ %{factor} fois supérieure à ce qu’indiquent les âges voisins. Vérifier ses chiffres et son unité."
      low:
        en: "%{file}, %{rows}, column “%{column}”: %{value} (age %{ages}) is about %{factor} times smaller than the ages around it suggest. Check its digits and its unit."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} (âge %{ages}) est environ %{factor} fois inférieure à ce qu’indiquent les âges voisins. Vérifier ses chiffres et son unité."
    record:
      high:
        en: "%{file}, %{rows}, column “%{column}”: %{value} is about %{factor} times larger than in a usual record. Check its digits and its unit."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} est environ %{factor} fois supérieure à celle d’un enregistrement ordinaire. Vérifier ses chiffres et son unité."
      low:
        en: "%{file}, %{rows}, column “%{column}”: %{value} is about %{factor} times smaller than in a usual record. Check its digits and its unit."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} est environ %{factor} fois inférieure à celle d’un enregistrement ordinaire. Vérifier ses chiffres et son unité."
    condition:
      high:
        en: "%{file}, %{rows}, column “%{column}”: %{value} is about %{factor} times larger than the weight of other fish of that length. Check the units of the weight and of the length."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} est environ %{factor} fois supérieure au poids des autres poissons de cette longueur. Vérifier les unités du poids et de la longueur."
      low:
        en: "%{file}, %{rows}, column “%{column}”: %{value} is about %{factor} times smaller than the weight of other fish of that length. Check the units of the weight and of the length."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} est environ %{factor} fois inférieure au poids des autres poissons de cette longueur. Vérifier les unités du poids et de la longueur."
    length_at_age:
      high:
        en: "%{file}, %{rows}, column “%{column}”: %{value} is about %{factor} times larger than the length of other fish of that age. Check the length and the age."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} est environ %{factor} fois supérieure à la longueur des autres poissons de cet âge. Vérifier la longueur et l’âge."
      low:
        en: "%{file}, %{rows}, column “%{column}”: %{value} is about %{factor} times smaller than the length of other fish of that age. Check the length and the age."
        fr: "%{file}, %{rows}, colonne « %{column} » : la valeur %{value} est environ %{factor} fois inférieure à la longueur des autres poissons de cet âge. Vérifier la longueur et l’âge."
    size:
      high:
        en: "%{file}, %{rows}, column “%{column}”: %{value} is far above the other fish, which reach %{limit}. Check its unit, and leave the cell blank if it was not recorded."
        fr: "%{file}, %{rows}, colonne « %{column} » : %{value} dépasse de loin les autres poissons, qui atteignent %{limit}. Vérifier l’unité, et laisser la cellule vide si la mesure manque."
      low:
        en: "%{file}, %{rows}, column “%{column}”: %{value} is far below the other fish, which start at %{limit}. Check its unit, and leave the cell blank if it was not recorded."
        fr: "%{file}, %{rows}, colonne « %{column} » : %{value} est très en deçà des autres poissons, qui commencent à %{limit}. Vérifier l’unité, et laisser la cellule vide si la mesure manque."
    heavy:
      en: "%{file}, %{rows}, column “%{column}”: hardly any fish of that age weighs %{value} kg. Give weights in kilograms."
      fr: "%{file}, %{rows}, colonne « %{column} » : presque aucun poisson de cet âge ne pèse %{value} kg. Indiquer les poids en kilogrammes."
    error:
      en: "%{file}, %{rows}, column “%{column}”: %{value} is very large for a CV or the SD of a logarithm. Give it as a share, such as 0.2 for 20%."
      fr: "%{file}, %{rows}, colonne « %{column} » : %{value} est très élevé pour un CV ou l’écart type d’un logarithme. L’exprimer en proportion, par exemple 0,2 pour 20 %."
    unit:
      high:
        en: "%{file}, %{rows}, column “%{column}”: these values are about %{factor} times larger than “%{other}” in %{other_file}. Give both in the same unit."
        fr: "%{file}, %{rows}, colonne « %{column} » : la série est environ %{factor} fois supérieure à « %{other} » dans %{other_file}. Exprimer les deux dans la même unité."
      low:
        en: "%{file}, %{rows}, column “%{column}”: these values are about %{factor} times smaller than “%{other}” in %{other_file}. Give both in the same unit."
        fr: "%{file}, %{rows}, colonne « %{column} » : la série est environ %{factor} fois inférieure à « %{other} » dans %{other_file}. Exprimer les deux dans la même unité."
    dominant:
      en: "%{file}, %{rows}, column “%{column}”: “%{series}” is about %{factor} times all the others together. Check that all are in the same unit."
      fr: "%{file}, %{rows}, colonne « %{column} » : « %{series} » vaut environ %{factor} fois tout le reste. Vérifier que l’unité est partout la même."
    giant:
      en: "%{file}, %{rows}, column “%{column}”: hardly any fish of its age reaches %{value} %{measure}. Check the unit that the settings give."
      fr: "%{file}, %{rows}, colonne « %{column} » : presque aucun poisson de cet âge n’atteint %{value} %{measure}. Vérifier l’unité indiquée dans les paramètres."
    curve:
      en: "%{file}, %{rows}, column “%{column}”: by this curve, a fish of %{length} cm would weigh %{grams} g. Give the curve for centimetres and kilograms."
      fr: "%{file}, %{rows}, colonne « %{column} » : selon cette courbe, un poisson de %{length} cm pèserait %{grams} g. Exprimer la courbe en centimètres et en kilogrammes."
    distance:
      high:
        en: "%{file}, %{rows}, column “%{column}”: these distances are about %{factor} times what speed and duration give. Check the units that the settings give."
        fr: "%{file}, %{rows}, colonne « %{column} » : ces distances valent environ %{factor} fois celles que donnent la vitesse et la durée. Vérifier les unités indiquées dans les paramètres."
      low:
        en: "%{file}, %{rows}, column “%{column}”: speed and duration give about %{factor} times these distances. Check the units that the settings give."
        fr: "%{file}, %{rows}, colonne « %{column} » : la vitesse et la durée donnent environ %{factor} fois ces distances. Vérifier les unités indiquées dans les paramètres."
  convergence:
    impossible:
      above:
        en: "Not converged. “%{name}” is estimated at %{value}, and no real stock has more than %{limit}. Check the data and their units."
        fr: "Convergence non atteinte. L’estimation de « %{name} » vaut %{value}, alors qu’aucun stock réel ne dépasse %{limit}. Vérifier les données et leurs unités."
      below:
        en: "Not converged. “%{name}” is estimated at %{value}, and no real stock has less than %{limit}. Check the data and their units."
        fr: "Convergence non atteinte. L’estimation de « %{name} » vaut %{value}, alors qu’aucun stock réel ne descend sous %{limit}. Vérifier les données et leurs unités."
    far:
      above:
        en: "Not converged. “%{name}” is estimated at %{value}, but the data cannot support more than %{limit}. Check the data, their units and any priors."
        fr: "Convergence non atteinte. L’estimation de « %{name} » vaut %{value}, alors que les données ne peuvent justifier plus de %{limit}. Vérifier les données, leurs unités et les lois a priori."
      below:
        en: "Not converged. “%{name}” is estimated at %{value}, but the data cannot support less than %{limit}. Check the data, their units and any priors."
        fr: "Convergence non atteinte. L’estimation de « %{name} » vaut %{value}, alors que les données ne peuvent justifier moins de %{limit}. Vérifier les données, leurs unités et les lois a priori."
