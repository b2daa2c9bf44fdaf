"""An LTL carrier's rate card, as the carrier sent it: postcode zones by pallets, or by weight bands."""
