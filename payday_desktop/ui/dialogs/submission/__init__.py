"""Any return's life: draft, review, send, settle, correct and reconcile."""
