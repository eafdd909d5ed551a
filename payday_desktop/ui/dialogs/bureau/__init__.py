"""An intermediary's clients, and handing an employer over."""
