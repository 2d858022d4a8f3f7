# Where this assessment's data come from. The downloads are fetched when it is built.
credit: >-
  Fisheries and Oceans Canada, for Holt et al. (2023), DFO Can. Sci. Advis. Sec. Res. Doc.
  2023/010. Escapements and run reconstruction by D. Dobson and D. McHugh; areas and PNI by J.
  Bokvist; analysis by C. Holt.
terms: >-
  The repository that holds this file has no licence, so do not redistribute it.
transcription: Model-transcribed from the French edition's text and from the authors' figures.
printed_tables:
  workshop.csv: Figure 36, the integrated status assessment of 2014
  published/values.csv: The table, figure or section in its item column; the tolerances are not the authors'
downloads:
  WCVIEsc.csv:
    url: https://raw.githubusercontent.com/carrieholt/Watershed-Area-Model/71aa9eb2a26fd4cdb88b95f25ec11ac6b22ea6d9/DataIn/WCVIEsc.csv
    sha256: 4ecac9f682d8eeb2b61d4192bd6d09bd7e8f5d064268c076b9c18879fd774aea
  WCVIStocks.csv:
    url: https://raw.githubusercontent.com/carrieholt/Watershed-Area-Model/71aa9eb2a26fd4cdb88b95f25ec11ac6b22ea6d9/DataIn/WCVIStocks.csv
    sha256: 5348b470c0b1828596b5b0043af8d777ba862802c135ff2fc6b72a014b12ffc4
  PNI_indStocks.csv:
    url: https://raw.githubusercontent.com/carrieholt/Watershed-Area-Model/71aa9eb2a26fd4cdb88b95f25ec11ac6b22ea6d9/DataIn/PNI_indStocks.csv
    sha256: 5cef7087e07d943b996a8097a14c0c0cf4239f1609dfa32fe93f5c0918721902
  WCVI_SMSY_noEnh_wBC.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/WCVIChinookStudy/DataIn/WCVI_SMSY_noEnh_wBC.csv
    sha256: d90934f83c24b620887a7153d6e3fd0742c982a90b04c6099375c6d076968c36
  CUPars.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/WCVIChinookStudy/samSimInputs/CUPars.csv
    sha256: dcaa45fb4601383c96ae00a90829c65cb83ef45b3d69818ad78b8a46935ee827
  CUPars_nBC.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/WCVIChinookStudy/samSimInputs/CUPars_nBC.csv
    sha256: 91a960c151c555a8aaac19b3f78e3adb4491d03f3dda5394927ea956015fc9b9
  ER.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/WCVIChinookStudy/DataIn/ER.csv
    sha256: d0b97e151c12203802274e17939e3ff584576454c213e772e9bef987d2208a6f
  CUages.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/WCVIChinookStudy/DataIn/CUages.csv
    sha256: 8d842986f3329fb837eece7aaec52bd5528c890320850da692bb3b6a3bdefa1b
