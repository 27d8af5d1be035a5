"""An inventory of landslides, worked through in chunks."""
