title: {en: Allocation by area, fr: Répartition par zone}

quantity:
  share: {en: Share, fr: Part}
  allocation: Allocation

caption:
  shares:
    en: Recent catches by area, and each area’s share.
    fr: Prises récentes par zone et part de chaque zone.
