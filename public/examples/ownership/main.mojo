# Every value has one owner, and dies right after its last use.
# Turn on Lifetimes, above the editor, to see where that is.


struct Ticket:
    var name: String

    fn __init__(inout self, name: StringLiteral):
        self.name = name
        print("  made", self.name)

    fn __copyinit__(inout self, other: Self):
        self.name = other.name + "'s copy"
        print("  made", self.name)

    fn __moveinit__(inout self, owned other: Self):
        self.name = other.name^

    fn __del__(owned self):
        print("  destroyed", self.name)


fn show(ticket: Ticket):
    """Borrows the ticket: no copy, and no changes."""
    print("  showing", ticket.name)


fn stamp(inout ticket: Ticket):
    """Changes the caller's ticket."""
    ticket.name = "stamped " + ticket.name


fn hand_in(owned ticket: Ticket):
    """Takes a ticket of its own."""
    print("  collected", ticket.name)


fn main():
    print("A value dies at its last use, not at the end of its scope:")
    let red = Ticket("red")
    show(red)

    print("An owned argument is a copy, if the original is needed later:")
    var blue = Ticket("blue")
    hand_in(blue)
    stamp(blue)

    print("With ^ the original itself is handed over:")
    hand_in(blue^)

    # Uncomment this line to see what the compiler says:
    # show(blue)
