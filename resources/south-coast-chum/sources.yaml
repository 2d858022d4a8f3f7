# Where this assessment's data come from. The downloads are fetched when it is built.
credit: >-
  Fisheries and Oceans Canada, for Holt et al. (2023), DFO Can. Sci. Advis. Sec. Res. Doc.
  2023/010. Data and run reconstruction by P. Van Will; analysis by L. Warkentin.
terms: >-
  The repository that holds this file has no licence, so do not redistribute it.
transcription: Model-transcribed from the French edition's text and from the authors' figures.
printed_tables:
  published/values.csv: The table, figure or section in its item column; the tolerances are not the authors'
downloads:
  escapement.xlsx:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/SCChumStudy/DataIn/Chum%20Escapement%20Data%20With%20Areas%28CleanedFeb152021%29.xlsx
    sha256: 23f71df394b7257bb85096eee5cc6f3ffcfbfde4131fe09f23619eaaab449b1d
  returns.xlsx:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/SCChumStudy/DataIn/wild_ISC_chum_recruitment_PieterVanWill.xlsx
    sha256: 29b39f7770bf25101a5df354f3a3ec8f6bc4233c1240f3443f045b5662361a43
  AgeComp_2018.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/SCChumStudy/DataIn/AgeComp_2018.csv
    sha256: 6685470132919fd8af50601fe2f868f677f3863f4d3dc0a1eabfded6a761247c
