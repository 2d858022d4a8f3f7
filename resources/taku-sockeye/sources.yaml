# Where each file in this folder comes from.
credit: >-
  Miller, S.E. and Pestal, G. 2020. Estimates of a Biologically-Based Spawning Goal and Management
  Benchmarks for the Canadian-Origin Taku River Sockeye Salmon Stock Aggregate. DFO Can. Sci. Advis.
  Sec. Res. Doc. 2020/035.
transcription: Model-transcribed from the text of the French edition, which was itself read by OCR.
printed_tables:
  harvest.csv: Table A2, natural fish below the border and all fish above it
  side_harvest.csv: Table A2, all fish below the border and natural fish above it
  age_counts.csv: Table A2
  inriver_run.csv: Table A3; the 2017 row and the 2016 CV were confirmed against Table 8
  age_proportions.csv: Tables 3, 4 and 6
  age_source_abundance.csv: Tables 3, 4 and 6
  mark_recapture_earlier.csv: Table 5
  mark_recapture_updated.csv: Table 5
  dropout.csv: Appendix A4; 13 of 51 fish stands for a summary of four telemetry studies
  published/values.csv: Tables 5, 8 to 14, A2 and A3; the tolerances are not the authors'
