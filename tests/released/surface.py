"""Lists what programs can rely on, through public ways only, so that it runs on any release.

To record a release, run this file with that release's Python, from its folder here:

    python ../surface.py > surface.txt
"""

import inspect
import io
import json
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import typer

import ontologic
from ontologic.cli.app import build_app, run

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
JSON_COMMANDS = [
    "check clinic.obo --explain",
    "check umls",
    "classify amoxicillin.omn",
    "subsumes amputation.ofn AmpOfHand AmpOfFinger",
    "explain amputation.ofn AmpOfFinger AmpOfHand --all --repairs",
    "explain amputation.ofn AmpOfHand AmpOfFinger",
    "explain amputation.ofn --unsatisfiable",
    "lattice specimen.obo --suggest",
    "lattice specimen.obo --approach direct",
    "evolution versions/v1.obo versions/v2.obo versions/v3.obo --details",
    "query clinic.obo --show ancestor",
    "why clinic.obo ancestor(myocarditis,_)",
    "rules list",
    "rules vocabulary",
]


def output_of(*arguments):
    out = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
    with redirect_stdout(out), redirect_stderr(io.StringIO()):
        run(list(arguments))
    return out.buffer.getvalue().decode()


def commands():
    def walk(path, command):
        yield f"command {path}"
        for parameter in command.params:
            for flag in (*parameter.opts, *parameter.secondary_opts):
                if flag.startswith("-"):
                    yield f"flag {path} {flag} {'switch' if parameter.is_flag else parameter.nargs}"
        for name, each in getattr(command, "commands", {}).items():
            yield from walk(f"{path} {name}", each)

    for name in typer.main.get_command(build_app([])).commands:
        yield from walk(name, typer.main.get_command(build_app([name])).commands[name])


def arguments(name, function):
    """A `**keywords` parameter stands for the keys of its TypedDict."""
    for position, each in enumerate(inspect.signature(function).parameters.values()):
        if each.kind is each.VAR_KEYWORD:
            for keywords in getattr(each.annotation, "__args__", ()):
                for key in keywords.__annotations__:
                    yield from (f"argument {name} {key}", f"optional {name} {key}")
        elif each.kind is not each.VAR_POSITIONAL:
            yield f"argument {name} {each.name}"
            if each.kind is not each.KEYWORD_ONLY:
                yield f"position {name} {each.name} {position}"
            if each.default is not each.empty:
                yield f"optional {name} {each.name}"


def python_api():
    for name in ontologic.__all__:
        yield f"name {name}"
        item = getattr(ontologic, name)
        if inspect.isfunction(item) or name in ("Explainer", "Finding", "Answer"):
            yield from arguments(name, item)
    amputation = EXAMPLES / "amputation.ofn"
    report, explainer = ontologic.check(EXAMPLES / "clinic.obo"), ontologic.Explainer(amputation)
    explanation = explainer.explain("AmpOfFinger", "AmpOfHand", repairs=True)
    results = {
        "Ontology": ontologic.load(amputation, no_cache=True),
        "Report": report,
        "Finding": report.findings[0],
        "Answer": ontologic.query(amputation, "is_a"),
        "Taxonomy": ontologic.classify(amputation),
        "Explainer": explainer,
        "Explanation": explanation,
        "Justification": explanation.justifications[0],
        "Repair": explanation.repairs[0],
        "Axiom": explanation.justifications[0].axioms[0],
    }
    for kind, result in results.items():
        for member in dir(result):
            if not member.startswith("_") and not hasattr((), member):
                yield f"member {kind}.{member}"
                if inspect.ismethod(method := getattr(result, member)):
                    yield from arguments(f"{kind}.{member}", method)


def json_keys():
    def paths(path, value):
        if isinstance(value, dict):
            for key, each in value.items():
                yield f"{path}.{key}"
                yield from paths(f"{path}.{key}", each)
        elif isinstance(value, list):
            for each in value:
                yield from paths(path, each)

    for command in JSON_COMMANDS:
        words = [str(EXAMPLES / w) if (EXAMPLES / w).exists() else w for w in command.split()]
        yield from paths(f"json {command}: ", json.loads(output_of(*words, "--format", "json")))


def vocabulary():
    for words in json.loads(output_of("rules", "vocabulary", "--format", "json")).values():
        yield from (f"word {each['name']}/{len(each['arguments'])}" for each in words)
    for check in json.loads(output_of("rules", "list", "--format", "json")):
        yield f"check {check['id']}"


def surface():
    return {*commands(), *python_api(), *json_keys(), *vocabulary()}


if __name__ == "__main__":
    print(*sorted(surface()), sep="\n")
