"""Factors of safety: of a slip, of the critical surface, and their bounds."""
