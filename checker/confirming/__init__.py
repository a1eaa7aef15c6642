"""A spec and a laboratory's confirmations in; the spec as that laboratory has read it, out.

Start at `requirements.py` for what can be confirmed. `confirmations.py` is the file that keeps
the answers, `lapsing.py` says whether one still holds, `readings.py` finds each use of a corrected
figure, and `applying.py` puts them into the spec.
"""
