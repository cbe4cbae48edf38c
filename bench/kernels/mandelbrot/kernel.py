def escape_time(c_re, c_im):
    re, im = c_re, c_im
    for step in range(200):
        if re * re + im * im > 4:
            return step
        re, im = re * re - im * im + c_re, 2 * re * im + c_im
    return 200


def run(n):
    return sum(escape_time(3 * x / n - 2, 3 * y / n - 1.5) for y in range(n) for x in range(n))
