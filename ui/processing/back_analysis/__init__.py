"""Strengths from a slide that has moved."""
