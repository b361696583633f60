"""Writing marts, and other tools' layouts of them, to files."""
