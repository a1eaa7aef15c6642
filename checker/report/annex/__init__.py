"""The sections that only the annex has: the uncertainty budgets and the tables of data."""
