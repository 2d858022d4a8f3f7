title: {en: Habitat-based benchmarks, fr: Points de référence fondés sur l’habitat}

input:
  capacity: {en: the capacities, fr: capacités}

caption:
  benchmarks:
    en: Benchmarks of each unit, in spawners. The first two, at the assumed productivity, are used for status. The others are medians and 95% limits over the draws.
    fr: Points de référence de chaque unité, en géniteurs. Les deux premiers, à la productivité supposée, servent à établir l’état. Les autres sont les médianes et les limites à 95 % des tirages.
