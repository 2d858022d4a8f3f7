format_version: 1

# What a run builds when it is given no name. Each is a file in config/assessments/.
assessments:
  - "{{ name }}"

# auto takes CmdStan when it is installed, and otherwise the embedded stanli.
engine: auto
