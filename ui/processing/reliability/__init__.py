"""The probability of failure, at rest and in a storm."""
