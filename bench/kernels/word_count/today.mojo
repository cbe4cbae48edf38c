def word_count(n: Int) -> Float64:
    var text = String()
    for i in range(n):
        text.write("word", i * i % 5003, " ")
    var counts = Dict[String, Int]()
    for word in text.split(" "):
        counts.setdefault(String(word), 0) += 1
    return Float64(len(counts) + counts.get("word4", 0))
