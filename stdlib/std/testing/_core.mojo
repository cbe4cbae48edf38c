"""What the assertions and the suite take from the core."""

from std._bridge import core_string, from_core_int, from_core_string


def find(text: String, part: String) -> Int:
    return from_core_int(core_string(text).find(core_string(part)))


def replace(text: String, old: String, new: String) -> String:
    return from_core_string(core_string(text).replace(core_string(old), core_string(new)))
