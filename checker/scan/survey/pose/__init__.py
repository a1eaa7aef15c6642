"""Finds where the shape lies among the points: possible axes, first guesses, and the fit."""
