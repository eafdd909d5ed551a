"""Inland Revenue's gateway: sign-in, SOAP, and a module for each service."""
