"""Charts, each a function that returns a matplotlib `Figure`."""
