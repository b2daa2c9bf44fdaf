"""Built pallets and the strip chart."""

from loadplanner.ui.page import Page

PAGES: tuple[Page, ...] = ()
