"""The section on screen: its painting, and what the mouse does to it."""
