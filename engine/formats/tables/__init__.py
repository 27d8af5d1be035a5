"""The one reader of tables, and of the numbers, times and units in their cells."""
