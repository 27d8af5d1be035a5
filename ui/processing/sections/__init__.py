"""Making sections, and reading them for the analyses."""
