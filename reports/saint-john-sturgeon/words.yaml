cpue:
  caption:
    daily:
      en: Daily mean flow of the Saint John River at the Mactaquac dam.
      fr: Débit quotidien moyen de la rivière Saint-Jean au barrage de Mactaquac.
  axis:
    rate: {en: Fish per net per day, fr: Poissons par filet par jour}
