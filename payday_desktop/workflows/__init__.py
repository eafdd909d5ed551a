"""What a clerk does. The only layer that joins the store, the gateway and files."""
