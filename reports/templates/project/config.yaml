format_version: 1

# What a run builds when it is given no name. Each is a file in config/assessments/.
assessments:
  - "{{ name }}"

# auto takes the embedded stanli, unless there is a CmdStan that can compile and is not much slower.
engine: auto
