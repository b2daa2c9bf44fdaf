"""Each customer's way of shipping, and the LTL hand-over."""

from loadplanner.ui.page import Page

PAGES: tuple[Page, ...] = ()
