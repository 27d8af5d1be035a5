"""Ground distance, DEM sampling, and surfaces estimated from boreholes and outlines."""
