quantity:
  tag_retention: {en: Tag retention, fr: Rétention des étiquettes}
  releases: {en: Releases, fr: Lâchers}
  recaptures: Recaptures

header:
  release_year: {en: Year of release, fr: Année du lâcher}
  recapture_year: {en: Year of recapture, fr: Année de recapture}
