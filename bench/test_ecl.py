"""The latency of ECL on a loaded, generated RF2 release, which is not SNOMED CT."""

import time
from random import Random
from statistics import median

import ontologic
from bench.harness import note, synthetic_release

CONCEPTS, QUERIES_OF_A_SHAPE = 350_000, 10
SHAPES = (
    "< {finding} : {site} = << {place}",
    "< {finding} : {{ {site} = << {place}, {lesion} = * }}",
    "< {finding} : [1..1] {site} = << {place}, [0..0] {lesion} = *",
)


def test_refinements(benchmark, pytestconfig):
    concepts = round(CONCEPTS * pytestconfig.getoption("scale"))
    release = ontologic.load(synthetic_release(concepts))
    labels = {"finding": "finding", "site": "finding site", "lesion": "lesion"}
    ids = {key: release.terms.resolve(label) for key, label in labels.items()}
    places = [name for (name,) in ontologic.query(release, ecl=f"* . {ids['site']}")]
    drawn = Random(1).sample(places, QUERIES_OF_A_SHAPE * len(SHAPES))
    texts = [SHAPES[at % len(SHAPES)].format(**ids, place=p) for at, p in enumerate(drawn)]

    def timed(text):
        """Milliseconds of wall and processor time, from the text to the sorted answer; its size."""
        wall, processor = time.perf_counter(), time.process_time()
        size = len(ontologic.query(release, ecl=text))
        return 1000 * (time.perf_counter() - wall), 1000 * (time.process_time() - processor), size

    runs = benchmark.pedantic(lambda: list(map(timed, texts)), rounds=1)
    wall, processor, size = map(median, zip(*runs, strict=True))
    assert any(run[2] for run in runs)
    note(
        f"ECL with a refinement, {concepts:,} synthetic concepts: a median of {wall:.0f} ms"
        f" ({processor:.0f} ms of processor) for {size:.0f} concepts; the first took"
        f" {runs[0][0]:.0f} ms"
    )
    wall, processor, size = timed(f"< {ids['finding']} : {ids['site']} = *")
    note(
        f"ECL, every finding with a site: {wall:.0f} ms ({processor:.0f} ms) for {size:,} concepts"
    )
