"""The SQLite file: tables, migrations and backups."""
