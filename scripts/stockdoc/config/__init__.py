"""Load, merge and validate the YAML. Imported with the Snakefile, so nothing here is heavy."""
