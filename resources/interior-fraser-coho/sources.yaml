# Where this assessment's data come from. The downloads are fetched when it is built.
credit: >-
  Fisheries and Oceans Canada, for Holt et al. (2023), DFO Can. Sci. Advis. Sec. Res. Doc.
  2023/010. Data from Fraser River Stock Assessment (M. Arbeider); analysis by K. Holt.
terms: >-
  The repository that holds this file has no licence, so do not redistribute it. Some of these
  data are provisional. They may be used only to reproduce Research Document 2023/010; any other
  use needs the permission of Michael Arbeider, DFO Fraser Stock Assessment.
transcription: Model-transcribed from the French edition's text and from the authors' figures.
printed_tables:
  workshop.csv: Figure 21, the integrated status assessment of 2014
  published/values.csv: The table, figure or section in its item column; the tolerances are not the authors'
downloads:
  IFCoho_SRbyCU.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/IFCohoStudy/DataIn/IFCoho_SRbyCU.csv
    sha256: 83d6f496d6deb0dca5a6b727261218854365026da2a1cdf92273bb4a81542415
  IFCoho_escpBySubpop.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/IFCohoStudy/DataIn/IFCoho_escpBySubpop.csv
    sha256: 1aca8e2f68347c4b0a5ce871e9641f5280d15d645a89057d8c517a2ac8cdd6c6
  CUPars.csv:
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/SalmonLRP_RetroEval/ebc804e5c6bfdcebc4e6063acc9bc0167f9ddc3c/IFCohoStudy/SamSimInputs/CUPars.csv
    sha256: f24962cbdc488feb163e50125f0dbe5eb6d189d470ffbfd4662c45d6a1e6b250
