"""Money, dates, IRD numbers, and the fields and records made of them."""
