"""Each module's `read` gives one section's figures, or None where its marts are absent."""
