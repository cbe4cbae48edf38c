"""Looks code points up in the Unicode tables, and changes their case."""

from ._text import Text
from ._unicode_tables import LOWER_EXPANSIONS, LOWER_RUNS, UPPER_EXPANSIONS, UPPER_RUNS
from ._utf8 import decode

comptime _CODE_DIGITS = 4
comptime _RUN_DIGITS = 11
comptime _EXPANSION_DIGITS = 16


@always_inline
def number_at[digits: Int = _CODE_DIGITS](table: Text, at: Int) -> Int:
    """Reads a number whose digits, in base 32, count up from "0"."""
    var number = 0
    comptime for i in range(digits):
        number = (number << 5) | (table[at + i] - 48)
    return number


def row_for(table: Text, row_digits: Int, code: Int) -> Int:
    """Where the last row starts that is not for a later code point, or else the first row."""
    var low = 0
    var count = table.length // row_digits
    while count > 1:
        var half = count >> 1
        if number_at(table, (low + half) * row_digits) <= code:
            low += half
        count -= half
    return low * row_digits


@fieldwise_init
struct Case(TrivialRegisterPassable):
    """The change to upper or to lower case. It does not depend on language or context."""

    var runs: Text
    var expansions: Text
    var first_ascii: Int
    """The first of the 26 ASCII letters that it changes."""

    @staticmethod
    def upper() -> Self:
        return Self(Text(UPPER_RUNS), Text(UPPER_EXPANSIONS), 97)

    @staticmethod
    def lower() -> Self:
        return Self(Text(LOWER_RUNS), Text(LOWER_EXPANSIONS), 65)

    def apply(self, text: Text) -> String:
        var result = String(capacity_bytes=text.length)
        var at = 0
        while at < text.length:
            var code = decode(text, at)
            var expansion = self._expansion(code)
            if expansion < 0:
                result._append_code(self._counterpart(code))
                continue
            for part in range(expansion + _CODE_DIGITS, expansion + _EXPANSION_DIGITS, _CODE_DIGITS):
                if number_at(self.expansions, part) != 0:
                    result._append_code(number_at(self.expansions, part))
        return result^

    def changes(self, text: Text) -> Bool:
        var at = 0
        while at < text.length:
            var code = decode(text, at)
            if self._counterpart(code) != code or self._expansion(code) >= 0:
                return True
        return False

    @always_inline
    def _counterpart(self, code: Int) -> Int:
        if code < 128:
            return code ^ 32 if self.first_ascii <= code < self.first_ascii + 26 else code
        var row = row_for(self.runs, _RUN_DIGITS, code)
        var distance = code - number_at(self.runs, row)
        var reach = number_at[2](self.runs, row + 8)
        var is_in_run = distance <= reach and distance % number_at[1](self.runs, row + 10) == 0
        return number_at(self.runs, row + 4) + distance if is_in_run else code

    @always_inline
    def _expansion(self, code: Int) -> Int:
        """Where the row is of a code point that becomes several, or -1."""
        if code < 128:
            return -1
        var row = row_for(self.expansions, _EXPANSION_DIGITS, code)
        return row if number_at(self.expansions, row) == code else -1
