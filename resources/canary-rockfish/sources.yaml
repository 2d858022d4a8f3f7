# Where this assessment's data come from. The downloads are fetched when it is built.
credit: >-
  Rowan Haigh and Paul Starr, Fisheries and Oceans Canada, for Starr and Haigh (2023), DFO Can. Sci.
  Advis. Sec. Res. Doc. 2023/070.
terms: The package that holds this file is under the GPL, version 2 or later, copyright DFO.
transcription: Model-transcribed from the French edition's text.
printed_tables:
  maturity.csv: Table D.6, the column used in the model
  pdo.csv: Table G.5, with its standard error as sd
  catch_history.csv: Table A.4
  reported_catch.csv: Table A.5
  catch_by_area.csv: Table A.6
  strata.csv: Tables B.9, B.12, B.15 and B.18, under the stratum codes of the tow records
  survey_indices.csv: Tables B.4, B.8, B.11, B.14, B.17, B.20 and B.21
  cpue.csv: Tables C.4 and C.9
  length_weight.csv: Table D.2, the survey rows
  growth.csv: Table D.4
  proportions_mature.csv: Table D.6, the empirical column
  ageing_sds.csv: Table D.11, vectors 2 and 4
  published/values.csv: The table in its item column; the tolerances are not the authors'
downloads:
  base.ss:
    url: https://raw.githubusercontent.com/pbs-software/pbs-synth/a0d2375500ee27406f25e689cae0f1aff512d702/PBSsynth/inst/input/2022/CAR/CST/Base/R24/24.00/data.24.00.ss
    sha256: d1a7a75d465ff42827582914bee7d8b775717a843657128b684f66c34f8dd26c
  s04.ss:
    url: https://raw.githubusercontent.com/pbs-software/pbs-synth/a0d2375500ee27406f25e689cae0f1aff512d702/PBSsynth/inst/input/2022/CAR/CST/Sens/S04.R28/28.01/data.28.01.ss
    sha256: 7b0610840e26ada562254f5da3c2996de7526003c36070cdfd5c43b8f98828b6
  s10.ss:
    url: https://raw.githubusercontent.com/pbs-software/pbs-synth/a0d2375500ee27406f25e689cae0f1aff512d702/PBSsynth/inst/input/2022/CAR/CST/Sens/S10.R34/34.01/data.34.01.ss
    sha256: 892b08ffd0f484aaa540a1543800007d178a7dcbd5a55b5d2e254155579a78ad
  s11.ss:
    url: https://raw.githubusercontent.com/pbs-software/pbs-synth/a0d2375500ee27406f25e689cae0f1aff512d702/PBSsynth/inst/input/2022/CAR/CST/Sens/S11.R35/35.01/data.35.01.ss
    sha256: 0155ccf81d30ae97d8ce7420839294f36bf14aec3aeccd260ea2697f589b306f
  s12.ss:
    url: https://raw.githubusercontent.com/pbs-software/pbs-synth/a0d2375500ee27406f25e689cae0f1aff512d702/PBSsynth/inst/input/2022/CAR/CST/Sens/S12.R36/36.01/data.36.01.ss
    sha256: b070c61a6afb9590db2b3f1d0dac79b0f1fdbf1ddd9740c6febc61573e27324e
  hauls.rds:
    url: https://raw.githubusercontent.com/DFO-NOAA-Pacific/surveyjoin-data/3ad708fb208f58bb6bd19ec605a569ca93b54fd8/pbs-haul.rds
    sha256: b917e11f6cb6c427f47ef48422d226f02846c7b2c7d5c3bb92b8fadb5b870e9b
    credit: &surveys Fisheries and Oceans Canada, compiled by the DFO-NOAA surveyjoin project.
    terms: &unstated Its repository states no licence.
  catches.rds:
    url: https://raw.githubusercontent.com/DFO-NOAA-Pacific/surveyjoin-data/3ad708fb208f58bb6bd19ec605a569ca93b54fd8/pbs-catch.rds
    sha256: 43ae47c7096c9aad538d4331e9699b0a347aea9276720b3873de17759b568dfe
    credit: *surveys
    terms: *unstated
  pdo.rda:
    url: https://raw.githubusercontent.com/pbs-software/pbs-data/d2c0b9fbcacc43559ac302096061c6eb9207e66d/PBSdata/data/pdo.rda
    sha256: a944c13e9c74f9a1a1af7ec8ec5daa9d915979fec7308fb9bfb67132c259f20b
    credit: The monthly index as distributed by the Pacific Biological Station of Fisheries and Oceans Canada.
