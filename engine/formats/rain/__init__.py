"""Rain records."""
