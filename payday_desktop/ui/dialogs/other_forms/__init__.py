"""GST, AIM and investment income."""
