"""One folder per method, grouped by family. docs/architecture.md lists what a folder holds."""
