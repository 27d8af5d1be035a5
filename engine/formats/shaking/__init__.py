"""ShakeMap grids, strong-motion records and tables of stations."""
