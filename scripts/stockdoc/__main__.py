"""`python -m stockdoc` is the `stockdoc` command."""

from stockdoc.cli.main import main

main()
