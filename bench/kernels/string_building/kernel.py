def run(n):
    checksum = 0
    for line in range(n):
        text = ""
        for i in range(100):
            text += str(line * i)
            text += ", "
        checksum += len(text) + ord(text[len(text) // 2])
    return checksum
