"""The φp method and seismic coefficients."""
