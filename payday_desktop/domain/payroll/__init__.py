"""Working out deductions, and checking those worked out elsewhere."""
