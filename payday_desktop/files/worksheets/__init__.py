"""The sheets of a workbook as rows of text, with a module for each format."""
