"""The clerk's world and IR's rules, with no input or output."""
