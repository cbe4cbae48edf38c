# Every value has one owner, and dies right after its last use.
# Turn on Lifetimes, above the editor, to see where that is.


struct Ticket(Copyable):
    var name: String

    def __init__(out self, name: String):
        self.name = name
        print("  made", self.name)

    def __init__(out self, *, copy: Self):
        self = Self(copy.name + "'s copy")

    def __deinit__(deinit self):
        print("  destroyed", self.name)


def show(ticket: Ticket):
    """Reads the ticket: no copy, and no changes."""
    print("  showing", ticket.name)


def stamp(mut ticket: Ticket):
    """Changes the caller's ticket."""
    ticket.name = "stamped " + ticket.name


def hand_in(var ticket: Ticket):
    """Takes a ticket of its own."""
    print("  collected", ticket.name)


def main():
    print("A value dies at its last use, not at the end of its scope:")
    var red = Ticket("red")
    ref name = red.name
    show(red)
    print("  a reference keeps", name, "alive")

    print("A copy is made only where you ask for one:")
    var blue = Ticket("blue")
    hand_in(blue.copy())
    stamp(blue)

    print("With ^ the original itself is handed over:")
    hand_in(blue^)

    # Uncomment this line to see what the compiler says:
    # show(blue)
