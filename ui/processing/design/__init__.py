"""Sizing anchors, piles, drains and earthworks."""
