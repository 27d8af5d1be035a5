"""The whole slide: its slip surface, and its factor of safety by columns."""
