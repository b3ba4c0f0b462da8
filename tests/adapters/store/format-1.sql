-- A store of format version 1, as SQLite dumps it. Every later release must still open it.
BEGIN TRANSACTION;
CREATE TABLE concept (id INTEGER NOT NULL, code TEXT NOT NULL, iri TEXT NOT NULL, kind TEXT NOT NULL, name TEXT, text TEXT, obsolete INTEGER NOT NULL, PRIMARY KEY (id));
INSERT INTO "concept" VALUES(1,'R:1','http://example.org/r/1','ObjectProperty',NULL,NULL,0);
INSERT INTO "concept" VALUES(2,'X:1','http://example.org/x/1','Class',NULL,NULL,0);
INSERT INTO "concept" VALUES(3,'X:2','http://example.org/x/2','Class','femur',NULL,0);
INSERT INTO "concept" VALUES(4,'X:3','http://example.org/x/3','Class',NULL,NULL,0);
CREATE TABLE ontologic_address (type_id INTEGER NOT NULL, concept INTEGER NOT NULL, address TEXT NOT NULL, is_first INTEGER NOT NULL, PRIMARY KEY (type_id, address, concept)) WITHOUT ROWID;
CREATE TABLE ontologic_address_length (characters INTEGER NOT NULL, PRIMARY KEY (characters));
CREATE TABLE ontologic_annotation (id INTEGER NOT NULL, subject TEXT NOT NULL, property TEXT NOT NULL, value TEXT NOT NULL, type TEXT NOT NULL, exact_value TEXT, annotations TEXT, document INTEGER NOT NULL, line INTEGER NOT NULL);
INSERT INTO "ontologic_annotation" VALUES(0,'X:2','rdfs:label','femur','@en',NULL,'[["rdfs:comment","a note","xsd:string"]]',0,3);
CREATE TABLE ontologic_axiom (id INTEGER NOT NULL, released INTEGER NOT NULL, axiom TEXT NOT NULL, annotations TEXT, document INTEGER NOT NULL, line INTEGER NOT NULL);
INSERT INTO "ontologic_axiom" VALUES(0,0,'["SubClassOf","X:2","X:1"]',NULL,0,2);
INSERT INTO "ontologic_axiom" VALUES(1,0,'["SubClassOf","X:2",["ObjectSomeValuesFrom","R:1","X:3"]]',NULL,0,2);
INSERT INTO "ontologic_axiom" VALUES(2,0,'["TransitiveObjectProperty","R:1"]',NULL,0,2);
CREATE TABLE ontologic_closure (type_id INTEGER NOT NULL, source INTEGER NOT NULL, target INTEGER NOT NULL, PRIMARY KEY (source, type_id, target)) WITHOUT ROWID;
CREATE TABLE ontologic_declaration (id INTEGER NOT NULL, kind TEXT NOT NULL, code TEXT NOT NULL, document INTEGER NOT NULL, line INTEGER NOT NULL);
INSERT INTO "ontologic_declaration" VALUES(0,'Class','X:2',0,3);
CREATE TABLE ontologic_document (id INTEGER NOT NULL, header TEXT NOT NULL);
INSERT INTO "ontologic_document" VALUES(0,'{"path":"old.ofn","format":"functional","imported":false,"iri":null,"version_iri":null,"imports":[],"annotations":[]}');
CREATE TABLE ontologic_interval (type_id INTEGER NOT NULL, concept INTEGER NOT NULL, tree_low INTEGER NOT NULL, tree_high INTEGER NOT NULL, width INTEGER NOT NULL, PRIMARY KEY (concept, type_id, tree_low)) WITHOUT ROWID;
INSERT INTO "ontologic_interval" VALUES(0,3,2,2,1);
INSERT INTO "ontologic_interval" VALUES(0,2,1,2,2);
INSERT INTO "ontologic_interval" VALUES(1,3,2,2,1);
INSERT INTO "ontologic_interval" VALUES(1,4,1,2,2);
CREATE TABLE ontologic_interval_width (width INTEGER NOT NULL, PRIMARY KEY (width));
INSERT INTO "ontologic_interval_width" VALUES(1);
INSERT INTO "ontologic_interval_width" VALUES(2);
CREATE TABLE ontologic_number (type_id INTEGER NOT NULL, concept INTEGER NOT NULL, number INTEGER NOT NULL, PRIMARY KEY (concept, type_id)) WITHOUT ROWID;
INSERT INTO "ontologic_number" VALUES(0,2,1);
INSERT INTO "ontologic_number" VALUES(0,3,2);
INSERT INTO "ontologic_number" VALUES(1,4,1);
INSERT INTO "ontologic_number" VALUES(1,3,2);
CREATE TABLE ontologic_store (name TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (name));
INSERT INTO "ontologic_store" VALUES('prefixes','{"names":{},"namespaces":{"owl":"http://www.w3.org/2002/07/owl#","rdf":"http://www.w3.org/1999/02/22-rdf-syntax-ns#","rdfs":"http://www.w3.org/2000/01/rdf-schema#","xsd":"http://www.w3.org/2001/XMLSchema#","skos":"http://www.w3.org/2004/02/skos/core#","dc":"http://purl.org/dc/elements/1.1/","dcterms":"http://purl.org/dc/terms/","foaf":"http://xmlns.com/foaf/0.1/","oboInOwl":"http://www.geneontology.org/formats/oboInOwl#","SCTID":"http://snomed.info/id/","X":"http://example.org/x/","R":"http://example.org/r/"},"bound":{}}');
INSERT INTO "ontologic_store" VALUES('aliases','{}');
INSERT INTO "ontologic_store" VALUES('warnings','[]');
INSERT INTO "ontologic_store" VALUES('skipped','{}');
INSERT INTO "ontologic_store" VALUES('prefers_released','false');
INSERT INTO "ontologic_store" VALUES('language','null');
INSERT INTO "ontologic_store" VALUES('format_version','1');
INSERT INTO "ontologic_store" VALUES('written_by','"ontologic 0.1.0"');
INSERT INTO "ontologic_store" VALUES('index','"intervals"');
INSERT INTO "ontologic_store" VALUES('inferred','false');
INSERT INTO "ontologic_store" VALUES('incompleteness','null');
INSERT INTO "ontologic_store" VALUES('rows','{"ontologic_document":1,"ontologic_declaration":1,"ontologic_axiom":3,"ontologic_annotation":1,"concept":4,"relationship_type":2,"relationship":2,"ontologic_subtype":0,"ontologic_number":4,"ontologic_interval":4,"ontologic_interval_width":2}');
CREATE TABLE ontologic_subtype (type_cd TEXT NOT NULL, broader_cd TEXT NOT NULL, PRIMARY KEY (broader_cd, type_cd)) WITHOUT ROWID;
CREATE TABLE relationship (type_cd TEXT NOT NULL, source INTEGER NOT NULL REFERENCES concept (id), target INTEGER NOT NULL REFERENCES concept (id), PRIMARY KEY (source, type_cd, target)) WITHOUT ROWID;
INSERT INTO "relationship" VALUES('ISA',3,2);
INSERT INTO "relationship" VALUES('R:1',3,4);
CREATE TABLE relationship_type (id INTEGER NOT NULL, type_cd TEXT NOT NULL, concept INTEGER, name TEXT, transitive INTEGER NOT NULL, PRIMARY KEY (id));
INSERT INTO "relationship_type" VALUES(0,'ISA',NULL,'is a',1);
INSERT INTO "relationship_type" VALUES(1,'R:1',1,NULL,1);
CREATE INDEX ontologic_concept_1 ON concept (code);
CREATE INDEX ontologic_relationship_1 ON relationship (target, type_cd, source);
CREATE INDEX ontologic_closure_1 ON ontologic_closure (target, type_id, source);
CREATE INDEX ontologic_address_1 ON ontologic_address (concept, type_id, is_first);
CREATE INDEX ontologic_number_1 ON ontologic_number (type_id, number, concept);
CREATE INDEX ontologic_interval_1 ON ontologic_interval (type_id, width, tree_low, tree_high, concept);
CREATE VIEW transitive_relationship AS
SELECT t.type_cd, pair.source, pair.target
FROM (SELECT below.type_id, below.concept AS source, above.concept AS target
    FROM ontologic_number below, ontologic_interval_width band, ontologic_interval above
    WHERE above.type_id = below.type_id AND above.concept <> below.concept
        AND below.number BETWEEN above.tree_low AND above.tree_high
        AND above.width = band.width AND above.tree_low > below.number - band.width) pair
JOIN relationship_type t ON t.id = pair.type_id;
CREATE VIEW subsumption AS
SELECT sub.id AS sub_id, sub.code AS sub_code, sub.name AS sub_name,
    sub.id AS super_id, sub.code AS super_code, sub.name AS super_name
FROM concept sub WHERE sub.kind = 'Class'
UNION ALL
SELECT sub.id AS sub_id, sub.code AS sub_code, sub.name AS sub_name,
    sup.id AS super_id, sup.code AS super_code, sup.name AS super_name
FROM (SELECT below.type_id, below.concept AS source, above.concept AS target
    FROM ontologic_number below, ontologic_interval_width band, ontologic_interval above
    WHERE above.type_id = below.type_id AND above.concept <> below.concept
        AND below.number BETWEEN above.tree_low AND above.tree_high
        AND above.width = band.width AND above.tree_low > below.number - band.width) pair
JOIN concept sub ON sub.id = pair.source
JOIN concept sup ON sup.id = pair.target
WHERE pair.type_id = 0;
CREATE VIEW inherited_relationship AS
SELECT c.id AS source_id, c.code AS source_code, c.name AS source_name,
    r.type_cd, t.name AS type_name,
    filler.id AS target_id, filler.code AS target_code, filler.name AS target_name,
    c.id AS origin_id, c.code AS origin_code, c.name AS origin_name
FROM concept c
JOIN relationship r ON r.source = c.id AND r.type_cd <> 'ISA'
JOIN relationship_type t ON t.type_cd = r.type_cd
JOIN concept filler ON filler.id = r.target
UNION ALL
SELECT c.id AS source_id, c.code AS source_code, c.name AS source_name,
    r.type_cd, t.name AS type_name,
    filler.id AS target_id, filler.code AS target_code, filler.name AS target_name,
    origin.id AS origin_id, origin.code AS origin_code, origin.name AS origin_name
FROM (SELECT below.type_id, below.concept AS source, above.concept AS target
    FROM ontologic_number below, ontologic_interval_width band, ontologic_interval above
    WHERE above.type_id = below.type_id AND above.concept <> below.concept
        AND below.number BETWEEN above.tree_low AND above.tree_high
        AND above.width = band.width AND above.tree_low > below.number - band.width) pair
JOIN concept c ON c.id = pair.source
JOIN concept origin ON origin.id = pair.target
JOIN relationship r ON r.source = origin.id AND r.type_cd <> 'ISA'
JOIN relationship_type t ON t.type_cd = r.type_cd
JOIN concept filler ON filler.id = r.target
WHERE pair.type_id = 0;
COMMIT;
