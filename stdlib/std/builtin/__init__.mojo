"""The types and functions that the language itself rests on."""
