"""From rows of cells to order lines: the header, the columns, the rows, and what is in doubt."""
