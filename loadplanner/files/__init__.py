"""The job file, order import, workbook export and the equipment library."""
