"""IR's check on an IRD number, written apart from the client's so that each tests the other."""

from functools import lru_cache

NOT_SUPPLIED = "000000000"
_WEIGHTS = ((3, 2, 7, 6, 5, 4, 3, 2), (7, 4, 3, 2, 5, 2, 7, 6))


@lru_cache(maxsize=4096)
def is_valid_ird(number: str) -> bool:
    if not (len(number) == 9 and number.isascii() and number.isdecimal()):
        return False
    if not 10_000_000 <= int(number) <= 200_000_000:
        return False
    *digits, last = map(int, number)
    for weights in _WEIGHTS:
        check = -sum(digit * weight for digit, weight in zip(digits, weights, strict=True)) % 11
        if check != 10:
            return check == last
    return False
