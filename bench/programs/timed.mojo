from sys import argv
from time import now


fn main() raises:
    let size = atol(argv()[1])
    for _ in range(atol(argv()[2])):
        let start = now()
        let checksum = KERNEL(size)
        print((now() - start) / 1e6, checksum)
