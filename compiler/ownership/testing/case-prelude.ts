/** The Mojo declarations that the random cases use. */
export const PRELUDE = `from collections import Dict

alias Words = List[String]

@value
struct Box(CollectionElement):
    var name: String
    var words: Words

@value
struct Shelf:
    """Its items are reached through copies, which are written back."""
    var rows: List[Words]
    fn __getitem__(self, i: Int) -> Words:
        return self.rows[i]
    fn __setitem__(inout self, i: Int, row: Words):
        self.rows[i] = row

@value
struct Holder:
    var held: Reference[String]

var count = 0
var common = Words()

fn new_text() -> String:
    count += 1
    return String(count)
fn new_words() -> Words:
    return Words(new_text(), new_text())
fn new_vector() -> DynamicVector[String]:
    var vector = DynamicVector[String]()
    vector.push_back(new_text())
    vector.push_back(new_text())
    return vector
fn new_grid() -> List[Words]:
    return List[Words](new_words(), new_words())
fn new_box() -> Box:
    return Box(new_text(), new_words())
fn new_boxes() -> List[Box]:
    return List[Box](new_box(), new_box())
fn new_shelf() -> Shelf:
    return Shelf(new_grid())
fn new_table() -> Dict[Int, String]:
    var table = Dict[Int, String]()
    table[0] = new_text()
    table[1] = new_text()
    return table
fn new_index() -> Dict[Int, Words]:
    var index = Dict[Int, Words]()
    index[0] = new_words()
    index[1] = new_words()
    return index

fn grow[T: AnyType](inout items: List[T]) -> String:
    let first = items[0]
    items.reserve(items.capacity + 1)
    items.append(first)
    return "g"
fn grow(inout items: DynamicVector[String]) -> String:
    let first = items[0]
    items.reserve(items.capacity + 1)
    items.push_back(first)
    return "g"
fn grow[T: AnyType](inout items: Dict[Int, T]) raises -> String:
    var larger = items
    larger[len(items)] = items[0]
    items = larger
    return "g"
fn grow_common() -> String:
    return grow(common)
fn replace[T: AnyType](inout target: T, owned value: T) -> String:
    target = value^
    return "r"
fn consume[T: AnyType](owned value: T):
    pass
fn join(left: String, right: String) -> String:
    return (left + right)[-12:]
fn renew_and_read(inout words: Words, text: String) -> String:
    words = new_words()
    return text
fn grow_and_set(inout words: Words, inout text: String) -> String:
    _ = grow(words)
    text = new_text()
    return "s"
fn call_and_read[f: fn () raises capturing -> String](text: String) raises -> String:
    let first = f()
    return join(first, text)
fn call_and_set[f: fn () raises capturing -> String](inout text: String) raises -> String:
    text = f()
    return "c"
fn grow_while_listing(inout changed: List[Words], read: List[Words]) -> String:
    var text = String("")
    for word in read[0]:
        _ = grow(changed)
        text = join(text, word[])
    return text
trait Chore:
    fn perform(self) -> String:
        ...
@value
struct Growing(Chore):
    fn perform(self) -> String:
        return grow_common()
@value
struct Resting(Chore):
    fn perform(self) -> String:
        return "g"
fn rest() -> String:
    return "g"
fn perform[T: Chore](chore: T) -> String:
    return chore.perform()
fn run(action: fn () -> String) -> String:
    return action()
@value
struct Hooks:
    var action: fn () -> String
fn name_of(inout box: Box) -> Reference[String]:
    return Reference(box.name)
fn first_of(inout words: Words) -> Reference[String]:
    return Reference(words[0])

`;
