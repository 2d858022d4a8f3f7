# Words that the catch methods share.
quantity:
  catch: {en: Catch, fr: Prises}
header:
  area: {en: Area, fr: Zone}
