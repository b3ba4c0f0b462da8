"""Made-up words, so that no generated label can be mistaken for medical content."""

_SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprstvz" for vowel in "aeiou"]
_STRIDE = 104_729  # a prime, so that stepping by it visits every word of a length once


def word(number: int) -> str:
    """A different pronounceable word for each number from 0, of three syllables or more."""
    length = 3
    while number >= len(_SYLLABLES) ** length:
        number -= len(_SYLLABLES) ** length
        length += 1
    number = (number + 1) * _STRIDE
    syllables = []
    for _ in range(length):
        number, digit = divmod(number, len(_SYLLABLES))
        syllables.append(_SYLLABLES[digit])
    return "".join(syllables)
