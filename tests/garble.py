"""Seeded damage to a file's bytes, for the readers' property tests."""

import random

_PIECES = (b"\x00", b'"', b"\n", b",", b"-", b"<", b"&", b"\xff\xfe", b"1e999", b"nan", b"9" * 30)


def garbled(data, seed, count):
    """`count` copies, each cut short or with bytes changed, added, lost or moved."""
    chance = random.Random(seed)
    for _ in range(count):
        copy = bytearray(data)
        for _ in range(chance.choice((1, 1, 2, 8))):
            at, other = (chance.randrange(len(copy) + 1) for _ in range(2))
            size = chance.choice((1, 1, 3, 40))
            start, end, piece = chance.choice(
                [
                    (at, len(copy), b""),
                    (at, at + size, b""),
                    (at, at + size, chance.randbytes(size)),
                    (at, at + 1, bytes([chance.choice(b"0123456789.")])),
                    (at, at, chance.choice(_PIECES)),
                    (at, at, copy[other : other + size]),
                ]
            )
            copy[start:end] = piece
        yield bytes(copy)
