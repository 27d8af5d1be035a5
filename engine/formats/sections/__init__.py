"""Sections from tables and drawings, and back to a drawing."""
