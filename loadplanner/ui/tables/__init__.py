"""The editable tables of the job, laid out from the fields of the model."""
