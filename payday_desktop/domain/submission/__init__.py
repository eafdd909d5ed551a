"""What every form goes through, from its draft to comparing with IR."""
