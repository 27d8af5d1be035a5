"""The φp method, on slips and on whole inventories."""
