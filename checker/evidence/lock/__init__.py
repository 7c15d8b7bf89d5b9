"""The lock file: what each piece of evidence and each confirmation stood on when it was sealed."""
