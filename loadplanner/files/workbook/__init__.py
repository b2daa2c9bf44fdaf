"""The job workbook: a sheet for each part of the job, laid out by the fields of the model."""
