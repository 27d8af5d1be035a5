"""Borehole logs, from a table or the Japanese exchange XML."""
