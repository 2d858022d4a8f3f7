# Words that the index methods share.
quantity:
  index: {en: Index, fr: Indice}
header:
  catch: {en: Catch, fr: Prises}
  limits: {en: 95% interval, fr: Intervalle à 95 %}
