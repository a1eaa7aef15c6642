"""A record in; the parts of its HTML page, or its summary for the terminal, out.

Nothing is calculated here, and nothing is known of a result but `checker.record`. Start at
`page.py`. `certificate/` and `annex/` prepare those sections, `drawing/` lays out the figures, and
`typesetting/` sets the numbers and equations.
"""

from checker.report.page import render_page
from checker.report.terminal import print_summary

__all__ = ["print_summary", "render_page"]
