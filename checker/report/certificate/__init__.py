"""The sections of the certificate, which the customer reads. Start at `overview.py`."""
