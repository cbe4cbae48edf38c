"""The standard library of today's Mojo."""
