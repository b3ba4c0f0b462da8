-- Closure, redundant edges and non-lattice pairs of an acyclic edge(child, parent), written by hand
-- for DuckDB. It uses the same insight as the rules, and has integer ids.

CREATE OR REPLACE TEMP TABLE ancestor AS
WITH RECURSIVE up(class, above) AS (
    SELECT child, parent FROM edge
    UNION
    SELECT class, parent FROM up JOIN edge ON above = child
)
FROM up;

CREATE OR REPLACE TEMP TABLE branching AS
FROM edge QUALIFY count(*) OVER (PARTITION BY child) > 1;

CREATE OR REPLACE TEMP TABLE beyond AS
SELECT child, parent, above FROM branching JOIN ancestor ON class = parent;

CREATE OR REPLACE TEMP TABLE redundant AS
FROM branching SEMI JOIN beyond ON branching.child = beyond.child AND branching.parent = above;

-- One bit for each direct parent of a class.
CREATE OR REPLACE TEMP TABLE direct AS
SELECT child, parent, 1::BIGINT << (row_number() OVER (PARTITION BY child) - 1) AS bit
FROM branching ANTI JOIN redundant USING (child, parent);

-- For each ancestor, the parents that lead to it. One that all lead to is in no pair.
CREATE OR REPLACE TEMP TABLE route AS
WITH ways AS (
    SELECT child, above, bit_or(bit) AS bits
    FROM (
        SELECT child, above, bit FROM direct JOIN beyond USING (child, parent)
        UNION ALL
        SELECT child, parent, bit FROM direct
    )
    GROUP BY ALL
), every AS (SELECT child, bit_or(bit) AS all_bits FROM direct GROUP BY child)
SELECT child, above, bits FROM ways JOIN every USING (child) WHERE bits != all_bits;

CREATE OR REPLACE TEMP TABLE non_lattice AS
SELECT one.above AS first, other.above AS second, count(*) AS bounds
FROM route AS one JOIN route AS other USING (child)
WHERE one.above < other.above AND one.bits & other.bits = 0
GROUP BY ALL
HAVING count(*) > 1;

SELECT (SELECT count(*) FROM ancestor), (SELECT count(*) FROM redundant), count(*) FROM non_lattice;
