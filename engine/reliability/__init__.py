"""Probability of failure, and its rise during a storm."""
