"""The marts rearranged into the files that other tools read."""
