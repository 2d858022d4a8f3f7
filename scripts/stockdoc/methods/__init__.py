"""One folder per method, grouped by family. docs/adding-a-method.md lists its files."""
