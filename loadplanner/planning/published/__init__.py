"""The methods of the five papers, each of which `plan --method` runs alone."""
