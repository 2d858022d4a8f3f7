format_version: 1

# What `snakemake` builds when it is given no target. Each is a file in config/assessments/.
assessments:
  - taku-sockeye
  - rat-river-dolly-varden
  - example-sockeye
  - example-salmon-lrp
  - example-groundfish
  - example-multimodel

# auto takes CmdStan when it is installed, and otherwise the embedded stanli.
engine: auto
