"""Charts and the calculation report. matplotlib is imported only when a chart is drawn."""
