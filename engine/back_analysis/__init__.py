"""Yamagami and Ueta's back analysis of c and φ from one observed slip."""
