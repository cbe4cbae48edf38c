"""The library's old names and meanings, over `std`."""
