# Where this assessment's data come from. The downloads are fetched when it is built.
credit: >-
  Quang Huynh (Blue Matter Science), from records assembled for Fisheries and Oceans Canada, for
  Huynh, Themelis and Bradford (2024), DFO Can. Sci. Advis. Sec. Res. Doc. 2024/052.
terms: >-
  The repository that holds this file has no licence, so do not redistribute it or the tables
  made from it.
transcription: Model-transcribed from the French edition's text.
printed_tables:
  length_weight.csv: Table 1, with the logarithm of its a
  published/values.csv: The table or section in its item column; the tolerances are not the authors'
downloads:
  landings.xlsx:
    url: https://raw.githubusercontent.com/Blue-Matter/SJR_sturgeon/20920e9743f8a3d97f19b8493c398784305163af/data/Table_4_Bradford_2016.xlsx
    sha256: 6dd6589e49244398d3306e25c24ca20ffccdc3683f286e6fc77a142138b8fb20
    credit: Bradford et al. (2016), DFO Can. Sci. Advis. Sec. Res. Doc. 2016/072, Table 4, as entered by Q. Huynh.
  fishery.xlsx:
    url: https://raw.githubusercontent.com/Blue-Matter/SJR_sturgeon/20920e9743f8a3d97f19b8493c398784305163af/data/sturgeon%20summary%20table%20start%20updated%20Dec%2016.xlsx
    sha256: a754a550b00e14ca28fe2549a367f3f64bb7260962724b911944d4a3d96c7741
  flow.xlsx:
    url: https://raw.githubusercontent.com/Blue-Matter/SJR_sturgeon/20920e9743f8a3d97f19b8493c398784305163af/data/MQTDF.xlsx
    sha256: ecf6037fad62dfdf8106e8fb2b60699348d01f5e5762d304cd8092b0dd4b6380
  temperatures.xlsx:
    url: https://raw.githubusercontent.com/Blue-Matter/SJR_sturgeon/20920e9743f8a3d97f19b8493c398784305163af/data/SJR%20temperatures%20at%20Evandale%202009_2020.xlsx
    sha256: 865d3b7c44cfdc28df8189dec0b61e44669de7c40c2de16fb0a727948a9ac5d5
    credit: Province of New Brunswick, as assembled by Q. Huynh.
  tagging.xlsx:
    url: https://raw.githubusercontent.com/Blue-Matter/SJR_sturgeon/20920e9743f8a3d97f19b8493c398784305163af/data/sturgeon%202009_2020%20tagging.xlsx
    sha256: e5fcdb572d738b31205fdac242e3769e7b427256bae00cfdd02343ff72f1d582
  fundy_lengths.csv:
    url: https://raw.githubusercontent.com/Blue-Matter/SJR_sturgeon/20920e9743f8a3d97f19b8493c398784305163af/data/Dadswell_Fig_4.csv
    sha256: 42e1fd5ab89a5801f59706f1f2d138f2baf2906b6960910a7e1fa3732f71bc76
    credit: Dadswell et al. (2016), digitised for Huynh et al. (2024).
  fundy_ages.csv:
    url: https://raw.githubusercontent.com/Blue-Matter/SJR_sturgeon/20920e9743f8a3d97f19b8493c398784305163af/data/Dadswell_Fig_7.csv
    sha256: 0e5a5aaa6b51e9c51c1faa426415585db594f200c24ed61ca988b7ee03029c48
    credit: Dadswell et al. (2016), digitised for Huynh et al. (2024).
