"""Setting up, and what an earlier system paid."""
