"""Number literals had most methods of the types that they become."""


@__extension(IntLiteral)
struct IntLiteralMembers:
    def __as_bool__(self) -> Bool:
        return self.__bool__()

    def __index__(self) -> Int:
        return self

    @__when("of_2024")
    def __abs__(self) -> Self:
        if self < 0:
            return -self
        return self

    @__when("of_2024")
    def __divmod__(self, rhs: Self) -> Tuple[Int, Int]:
        return Int(self // rhs), Int(self % rhs)

    @__when("of_2024")
    def __round__(self, ndigits: Self = 0) -> Self:
        return _rounded(self, ndigits)._whole()


@__extension(FloatLiteral)
struct FloatLiteralMembers:
    def __as_bool__(self) -> Bool:
        return self.__bool__()

    @__when("of_2024")
    def __abs__(self) -> Self:
        if self < 0 or self.is_neg_zero():
            return -self
        return self

    @__when("of_2024")
    def __floor__(self) -> Self:
        return _floor(self)

    @__when("of_2024")
    def __ceil__(self) -> Self:
        return -_floor(-self)

    @__when("of_2024")
    def __trunc__(self) -> Self:
        if self < 0:
            return -_floor(-self)
        return _floor(self)

    @__when("of_2024")
    def __round__(self, ndigits: IntLiteral = 0) -> Self:
        return _rounded(self, ndigits)

    @__when("of_2024")
    def __divmod__(self, rhs: Self) -> Tuple[Float64, Float64]:
        return Float64(self // rhs), Float64(self % rhs)


def _floor(value: FloatLiteral) -> FloatLiteral:
    if value._numerator == 0:
        return FloatLiteral._inexact(value._float().__floor__())
    return value // 1


def _rounded(value: FloatLiteral, ndigits: IntLiteral) -> FloatLiteral:
    """Halves go to the even neighbour."""
    if value._numerator == 0:
        return FloatLiteral._inexact(round(value._float(), ndigits))
    if ndigits < 0:
        return _rounded(value / 10, ndigits + 1) * 10
    if ndigits > 0:
        return _rounded(value * 10, ndigits - 1) / 10
    if value % 2 == 0.5:
        return value // 1
    return (value + 0.5) // 1
