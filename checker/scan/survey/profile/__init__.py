"""Reduces the wall's points to rings, and fits the shape's sizes to their means."""
