"""The containers: workbooks, text files and the clipboard as plain rows of cells."""
