"""Fills courier cartons by weight and volume, at the least price under a tariff."""
