"""Step 5: the strength of a slip, chosen on its c–tan φ curve."""
