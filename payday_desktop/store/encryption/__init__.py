"""Encryption at rest. SQLCipher does all the cryptography."""
