"""The section editor: a dock with a chart, and its map tools."""
