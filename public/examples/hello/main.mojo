# Welcome to Kindling. This is Mojo, compiled to WebAssembly
# right here in your browser. Change anything, then press Run.

from math import sqrt


@value
struct Planet:
    """A planet, and its distance from the Sun (the Earth's is 1)."""

    var name: String
    var distance: Float64

    fn days_in_year(self) -> Int:
        """Follows Kepler's third law."""
        return (365.25 * sqrt(self.distance**3)).to_int()


fn describe(planet: Planet):
    print("A year on", planet.name, "lasts", planet.days_in_year(), "days.")


fn main():
    print("Hello, Mojo!")
    describe(Planet("Earth", 1.0))
    describe(Planet("Mars", 1.524))

    var total = 0
    for number in range(1, 101):
        total += number
    print("The numbers from 1 to 100 add up to", total)
