"""Courier cartons and their tariff."""

from loadplanner.ui.page import Page

PAGES: tuple[Page, ...] = ()
