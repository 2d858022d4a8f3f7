format_version: 1

# What `snakemake` builds when it is given no target. Each is a file in config/assessments/.
assessments:
  - taku-sockeye
  - rat-river-dolly-varden
  - example-sockeye
  - example-salmon-lrp
  - example-groundfish
  - example-multimodel

# auto takes the embedded stanli, unless there is a CmdStan that can compile and is not much slower.
engine: auto
