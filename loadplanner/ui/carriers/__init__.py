"""LTL carriers: the list of a job or of the site, and the preview of a rate card."""
