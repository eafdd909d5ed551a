"""Files that people bring and take away: myIR uploads, spreadsheets and reports."""
