"""Fits a shape to a scan and labels each point. Start at `survey.py`.

pose        where the shape lies among the points
labelling   what each point lies on
profile     the wall's rings, and the sizes that their means give
"""
