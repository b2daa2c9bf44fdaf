"""The strip chart and the build sheets of pallets."""
