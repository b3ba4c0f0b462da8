"""The views for plain SQL clients. They have the same columns and rows under every index."""

from ..database.location import Kind
from .schema import IS_A, IS_A_ID

VIEWS = ("transitive_relationship", "subsumption", "inherited_relationship")

# Each gives (type_id, source, target) for distinct concepts. Only addresses repeat a row.
_PAIRS = {
    "recursive": """WITH RECURSIVE reached (type_id, type_cd, source, target) AS (
        SELECT t.id, t.type_cd, r.source, r.target
        FROM relationship_type t JOIN relationship r ON r.type_cd = t.type_cd
        WHERE t.transitive = 1
        UNION
        SELECT reached.type_id, reached.type_cd, reached.source, r.target
        FROM reached JOIN relationship r
        ON r.source = reached.target AND r.type_cd = reached.type_cd)
    SELECT type_id, source, target FROM reached WHERE source <> target""",
    "closure": "SELECT type_id, source, target FROM ontologic_closure",
    # The prefix test is there twice: as an equality to go up by, and as a range to go down by.
    "addresses": """SELECT below.type_id, below.concept AS source, above.concept AS target
    FROM ontologic_address below, ontologic_address_length cut, ontologic_address above
    WHERE above.type_id = below.type_id AND above.is_first = 1 AND above.concept <> below.concept
        AND cut.characters <= length(below.address) AND cut.characters = length(above.address)
        AND above.address = substr(below.address, 1, cut.characters)
        AND below.address >= above.address AND below.address < above.address || '~'""",
    # Among the intervals of one width, those that hold a number start just before it.
    "intervals": """SELECT below.type_id, below.concept AS source, above.concept AS target
    FROM ontologic_number below, ontologic_interval_width band, ontologic_interval above
    WHERE above.type_id = below.type_id AND above.concept <> below.concept
        AND below.number BETWEEN above.tree_low AND above.tree_high
        AND above.width = band.width AND above.tree_low > below.number - band.width""",
}
# DuckDB has no index to look in. It hashes on any equality, however weak, and tries all that
# match, so it is given either a strong equality or none.
_DUCKDB_PAIRS = _PAIRS | {
    "addresses": """SELECT below.type_id, below.concept AS source, above.concept AS target
    FROM (SELECT type_id, concept,
            substr(address, 1, unnest(range(2, length(address) + 1))) AS prefix
        FROM ontologic_address) below
    JOIN ontologic_address above ON above.type_id = below.type_id AND above.address = below.prefix
    WHERE above.is_first = 1 AND above.concept <> below.concept""",
    "intervals": f"""SELECT below.type_id, below.concept AS source, above.concept AS target
    FROM ontologic_number below JOIN ontologic_interval above
    ON below.type_id * {1 << 32} + below.number >= above.type_id * {1 << 32} + above.tree_low
        AND below.type_id * {1 << 32} + below.number <= above.type_id * {1 << 32} + above.tree_high
    WHERE above.concept <> below.concept""",
}

_SUBSUMPTION = """sub.id AS sub_id, sub.code AS sub_code, sub.name AS sub_name,
    {0}.id AS super_id, {0}.code AS super_code, {0}.name AS super_name"""
_INHERITED = """c.id AS source_id, c.code AS source_code, c.name AS source_name,
    r.type_cd, t.name AS type_name,
    filler.id AS target_id, filler.code AS target_code, filler.name AS target_name,
    {0}.id AS origin_id, {0}.code AS origin_code, {0}.name AS origin_name"""
_STATED_OF = f"""JOIN relationship r ON r.source = {{0}}.id AND r.type_cd <> '{IS_A}'
JOIN relationship_type t ON t.type_cd = r.type_cd
JOIN concept filler ON filler.id = r.target"""


def pairs_query(index: str, kind: Kind) -> str:
    return (_DUCKDB_PAIRS if kind == "duckdb" else _PAIRS)[index]


def create_views(index: str, kind: Kind) -> list[str]:
    """The statements that create the views.

    No view is built on another, since SQLite would then compute all of the inner one.
    """
    select = "SELECT DISTINCT" if index == "addresses" else "SELECT"
    pairs = f"({pairs_query(index, kind)}) pair"
    transitive = f"""{select} t.type_cd, pair.source, pair.target
FROM {pairs}
JOIN relationship_type t ON t.id = pair.type_id"""
    subsumption = f"""SELECT {_SUBSUMPTION.format("sub")}
FROM concept sub WHERE sub.kind = 'Class'
UNION ALL
{select} {_SUBSUMPTION.format("sup")}
FROM {pairs}
JOIN concept sub ON sub.id = pair.source
JOIN concept sup ON sup.id = pair.target
WHERE pair.type_id = {IS_A_ID}"""
    inherited = f"""SELECT {_INHERITED.format("c")}
FROM concept c
{_STATED_OF.format("c")}
UNION ALL
{select} {_INHERITED.format("origin")}
FROM {pairs}
JOIN concept c ON c.id = pair.source
JOIN concept origin ON origin.id = pair.target
{_STATED_OF.format("origin")}
WHERE pair.type_id = {IS_A_ID}"""
    queries = zip(VIEWS, (transitive, subsumption, inherited), strict=True)
    return [f"CREATE VIEW {name} AS\n{query}" for name, query in queries]
