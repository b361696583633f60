"""What changed between two builds, from the history that the warehouse keeps of `outlook`."""
