"""A report is one `Document`, which each module here turns into one format."""
