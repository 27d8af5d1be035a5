"""A synthetic landslide as a finished study. It is generated, and none of it is real."""
