"""The Ring value, and verifying, locating and touring."""
