"""The steps from a table of pay to one line for each pay. `files/pay_sheet.py` takes them in turn."""
