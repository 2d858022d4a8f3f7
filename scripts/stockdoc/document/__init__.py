"""Jinja2 to Markdown, then Word, PDF and HTML."""
