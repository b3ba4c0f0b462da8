"""Two threads ask one loaded ontology. No label may hold the other thread's new strings."""

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import ontologic

sys.setswitchinterval(1e-5)
Path("t.obo").write_text("".join(f"[Term]\nid: T:{n}\nname: name {n}\n\n" for n in range(3000)))
RULE = 'out(U) :- class(T), U = @concat(T, "%s").'
for attempt in range(5):
    os.environ["ONTOLOGIC_CACHE"] = f"cache{attempt}"
    loaded = ontologic.load("t.obo")
    ontologic.query(loaded, "out", text=RULE % "?")
    with ThreadPoolExecutor(2) as pool:
        one = pool.submit(ontologic.query, loaded, "out", text=RULE % "!")
        other = pool.submit(lambda o: [ontologic.query(o, p) for p in ("iri", "label")], loaded)
        one.result(), other.result()
    for each in loaded, ontologic.load("t.obo"):
        if any("!" in row[1] for p in ("iri", "label") for row in ontologic.query(each, p)):
            sys.exit(f"wrong rows in attempt {attempt}")
