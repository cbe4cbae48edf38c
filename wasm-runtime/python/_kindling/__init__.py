"""The Python side of the bridge to Mojo."""
