"""Fingerprints of relations, by which processes compare answers without exchanging them."""

from hashlib import blake2b

import numpy as np

from ontologic.datalog.table import Table

_MIXER = np.uint64(0x9E3779B97F4A7C15)


def fingerprint(table: Table) -> str:
    """A 64-bit hash of the values. It depends on neither their codes nor the order of the rows."""
    distinct = np.unique(table.codes)
    texts = (ascii(value).encode() for value in table.symbols.decode_all(distinct))
    hashes = np.frombuffer(b"".join(blake2b(t, digest_size=8).digest() for t in texts), "<u8")
    rows = np.ones(len(table), np.uint64)
    for column in table.codes.T:
        rows = (rows ^ hashes[np.searchsorted(distinct, column)]) * _MIXER
        rows ^= rows >> np.uint64(29)
    return f"{int(rows.sum()):016x}"
