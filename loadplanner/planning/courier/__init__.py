"""Courier cartons under a tariff."""
