"""The cheapest mix of vehicles."""
