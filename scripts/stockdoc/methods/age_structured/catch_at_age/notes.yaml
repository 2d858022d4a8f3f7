note:
  ages_filled:
    en: "%{file} has no row for ages %{ages}. Gaps were interpolated, and older fish take the oldest age’s value."
    fr: "%{file} n’a pas de ligne pour les âges %{ages}. Les lacunes ont été interpolées, et les poissons plus vieux reçoivent la valeur du dernier âge."
  sexes_pooled:
    en: The model has one sex, so the sexes of each sample were pooled.
    fr: Le modèle n’ayant qu’un sexe, les sexes de chaque échantillon ont été regroupés.
  ages_pooled:
    en: Observed ages outside %{first} to %{last} were pooled with the nearer of these.
    fr: Les âges observés hors de l’intervalle de %{first} à %{last} ont été regroupés avec la borne la plus proche.
  lengths_pooled:
    en: Observed lengths beyond the bins that start at %{first} and %{last} were pooled with the nearer of these.
    fr: Les longueurs observées au-delà des classes commençant à %{first} et à %{last} ont été regroupées avec la plus proche.
  pooled_share:
    age:
      en: "%{unit}: %{percent}% of the fish in its samples are outside ages %{first} to %{last}, and were pooled with the end ages."
      fr: "%{unit} : %{percent} % des poissons de ses échantillons sont hors des âges %{first} à %{last} et ont été regroupés avec les âges extrêmes."
    length:
      en: "%{unit}: %{percent}% of the fish in its samples are beyond its length bins, and were pooled with the end bins."
      fr: "%{unit} : %{percent} % des poissons de ses échantillons sont hors de ses classes de longueur et ont été regroupés avec les classes extrêmes."
  own_bins:
    age:
      en: "%{unit}: its ages of %{years} were fitted in the %{count} bins that its rows show, from age %{first} to a plus group at %{last}. If the other ages are true zeros, give it an age_range."
      fr: "%{unit} : ses âges de %{years} ont été ajustés dans les %{count} classes que montrent ses lignes, de l’âge %{first} à un groupe plus à %{last}. Si les autres âges sont de vrais zéros, préciser son age_range."
    length:
      en: "%{unit}: its lengths of %{years} were fitted in the %{count} bins that its rows show, which start from %{first} to %{last}. The end bins also hold the fish beyond them. To use other bins, give it length_bins."
      fr: "%{unit} : ses longueurs de %{years} ont été ajustées dans les %{count} classes que montrent ses lignes, commençant de %{first} à %{last}. Les classes extrêmes comptent aussi les poissons situés au-delà. Pour d’autres classes, préciser ses length_bins."
  omitted_zeros:
    age:
      en: "%{unit}: it has rows only for ages %{first} to %{last}. Where these thin out at an end, the ages beyond were taken to have no fish. If its end ages hold such fish, give it an age_range."
      fr: "%{unit} : seuls les âges %{first} à %{last} ont des lignes. Là où elles se raréfient à une extrémité, les âges situés au-delà sont tenus pour vides. Si ses âges extrêmes comptent ces poissons, préciser son age_range."
    length:
      en: "%{unit}: it has rows only for lengths %{first} to %{last}. Where these thin out at an end, the bins beyond were taken to have no fish. If its end bins hold such fish, give it length_bins."
      fr: "%{unit} : seules les longueurs %{first} à %{last} ont des lignes. Là où elles se raréfient à une extrémité, les classes situées au-delà sont tenues pour vides. Si ses classes extrêmes comptent ces poissons, préciser ses length_bins."
  padded:
    age:
      en: "%{unit}: age %{last} has %{percent}% of its fish and older ages have none, as if it were a plus group. They were fitted as true zeros. Give this fleet its %{setting}, to correct or to confirm that."
      fr: "%{unit} : l’âge %{last} compte %{percent} % de ses poissons et les suivants aucun, comme s’il s’agissait d’un groupe plus. Ceux-ci ont été ajustés comme de vrais zéros. Préciser %{setting} pour cette flottille, afin de le corriger ou de le confirmer."
    length:
      en: "%{unit}: the bin at %{last} has %{percent}% of its fish and longer bins have none, as if it held all longer fish. They were fitted as true zeros. Give this fleet its %{setting}, to correct or to confirm that."
      fr: "%{unit} : la classe de %{last} compte %{percent} % de ses poissons et les suivantes aucun, comme si elle réunissait tous les poissons plus longs. Celles-ci ont été ajustées comme de vrais zéros. Préciser %{setting} pour cette flottille, afin de le corriger ou de le confirmer."
    width:
      en: "%{unit}: its samples have fish only at steps of %{width}, as if its bins were that wide, but the bins between were fitted as true zeros. Remove those rows, or give this fleet its %{setting}."
      fr: "%{unit} : ses échantillons n’ont de poissons que par pas de %{width}, comme si ses classes avaient cette largeur, mais les classes intermédiaires ont été ajustées comme de vrais zéros. Retirer ces lignes, ou préciser %{setting} pour cette flottille."
  assumed_fishing:
    en: "%{unit}: it saw the stock during %{after}, whose catch is not given. Until its date, fishing was assumed to go on at the rates of %{last}. To assume otherwise, add a catch for %{after}."
    fr: "%{unit} : ce relevé a observé le stock au cours de %{after}, dont les prises ne sont pas fournies. Jusqu’à sa date, la pêche est supposée se poursuivre aux taux de %{last}. Pour une autre hypothèse, ajouter des prises pour %{after}."
  length_unit:
    all:
      en: The longest fish measured is about %{seen}, but the oldest fish of the growth curve are %{grown} long. Check that both are in the same unit.
      fr: Le plus long poisson mesuré fait environ %{seen}, alors que les plus vieux de la courbe de croissance font %{grown}. Vérifier que l’unité est la même.
    some:
      en: "%{unit}: the mean length of %{years} is less than half, or more than twice, that of its other samples. Check the unit."
      fr: "%{unit} : la longueur moyenne de %{years} est inférieure à la moitié ou supérieure au double de celle de ses autres échantillons. Vérifier l’unité."
  quota_short:
    en: At the mode, the stock cannot yield the whole quota in %{years}, so it was cut.
    fr: Au mode, le stock ne peut fournir tout le quota en %{years}; celui-ci a donc été réduit.
  share_held:
    en: With no ages or lengths, a mode cannot divide the variance between the indices and recruitment. It holds their shares at the starting value, and only a posterior estimates them.
    fr: Sans âges ni longueurs, un mode ne peut répartir la variance entre les indices et le recrutement. Il maintient leurs parts à la valeur de départ, et seule la loi a posteriori les estime.
  f_at_cap:
    mode:
      en: At the mode, F is at or near its cap, fishing.max_f, in %{years}. The cap then helps to set the stock’s size, so standard errors understate the doubt about it.
      fr: Au mode, F atteint ou approche son plafond, fishing.max_f, en %{years}. Le plafond contribue alors à fixer la taille du stock, dont les erreurs types sous-estiment l’incertitude.
    posterior:
      en: In %{percent}% of draws, F is at or near its cap in one of these years, %{years}. The intervals hold only if that cap is right.
      fr: Dans %{percent} % des tirages, F atteint ou approche son plafond l’une de ces années, %{years}. Les intervalles ne valent que si ce plafond est juste.
  one_sex:
    en: "%{unit}: the samples of %{years} have rows for one sex only, and were fitted as that sex alone."
    fr: "%{unit} : les échantillons de %{years} n’ont de lignes que pour un sexe, et ont été ajustés pour ce seul sexe."
  years_left_out:
    en: "These years of %{file} are outside the model’s, and were left out: %{years}."
    fr: "Ces années de %{file}, hors de celles du modèle, ont été écartées : %{years}."
  one_index:
    en: "%{unit}: its index has one year, so it says nothing about the stock."
    fr: "%{unit} : son indice ne compte qu’une année et ne renseigne donc pas sur le stock."
  no_data:
    en: "%{unit}: has no data to fit, and was left out."
    fr: "%{unit} : aucune donnée à ajuster; ce relevé a été écarté."
  no_msy:
    mode:
      en: At the mode there is no %{term.msy}, since yield is never positive or is still rising at the greatest rate allowed.
      fr: Au mode, il n’y a pas de %{term.msy}, car le rendement n’est jamais positif ou croît encore au plus fort taux permis.
    posterior:
      en: "%{percent}% of draws have no %{term.msy}, since yield is never positive or is still rising at the greatest rate allowed. Results that need it use the other draws."
      fr: "%{percent} % des tirages n’ont pas de %{term.msy}, car le rendement n’est jamais positif ou croît encore au plus fort taux permis. Les résultats qui en dépendent reposent sur les autres tirages."
  catch_short:
    mode:
      en: At the mode, the stock is too small to yield the catch of %{years}. Check the units and the limits of recruitment.ln_r0.
      fr: Au mode, le stock est trop petit pour fournir les prises de %{years}. Vérifier les unités et les bornes de recruitment.ln_r0.
    posterior:
      en: In %{percent}% of draws, the stock is too small to yield the catch of one of these years, %{years}.
      fr: Dans %{percent} % des tirages, le stock est trop petit pour fournir les prises de l’une de ces années, %{years}.
