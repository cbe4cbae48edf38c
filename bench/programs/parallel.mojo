# Each round prints the milliseconds of: the work on one thread, on all threads, and one empty parallel call.
from algorithm import parallelize
from time import now

alias ITEMS = 256
alias EMPTY_CALLS = 2000


fn main():
    let results = Pointer[Float64].alloc(ITEMS)

    @parameter
    fn work(item: Int):
        var x = Float64(item + 1) / (ITEMS + 2)
        for _ in range(100_000):
            x = 3.9 * x * (1 - x)
        results.store(item, x)

    @parameter
    fn nothing(item: Int):
        pass

    for _ in range(7):
        let start = now()
        parallelize[work](ITEMS, 1)
        let serial = now()
        parallelize[work](ITEMS)
        let parallel = now()
        for _ in range(EMPTY_CALLS):
            parallelize[nothing](2)
        print((serial - start) / 1e6, (parallel - serial) / 1e6, (now() - parallel) / 1e6 / EMPTY_CALLS)
