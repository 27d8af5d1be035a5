"""The dock's toolbar, steps, forms and tables."""
