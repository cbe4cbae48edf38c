# Welcome to Kindling. This is Mojo, compiled to WebAssembly
# right here in your browser. Change anything, then press Run.

from std.math import sqrt


@fieldwise_init
struct Planet:
    """A planet, and its distance from the Sun (the Earth's is 1)."""

    var name: String
    var distance: Float64

    def days_in_year(self) -> Int:
        """Follows Kepler's third law."""
        return Int(365.25 * sqrt(self.distance**3))


def main():
    print("Hello, Mojo!")
    for planet in [Planet("Earth", 1.0), Planet("Mars", 1.524)]:
        print(t"A year on {planet.name} lasts {planet.days_in_year()} days.")

    var total = 0
    for number in range(1, 101):
        total += number
    print("The numbers from 1 to 100 add up to", total)
