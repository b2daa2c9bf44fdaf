"""Full trucks or LTL, customer by customer."""
