% The semantic tags of the International Edition. Those of one family share a hierarchy.

tag_family(("finding"; "disorder"), "finding").
tag_family(("procedure"; "regime/therapy"), "procedure").
tag_family(("body structure"; "cell"; "cell structure"; "morphologic abnormality"),
    "body structure").
tag_family(("product"; "clinical drug"; "medicinal product"; "medicinal product form";
    "physical object"), "product").
tag_family(("qualifier value"; "administration method"; "basic dose form"; "disposition";
    "dose form"; "intended site"; "number"; "product name"; "release characteristic"; "role";
    "state of matter"; "supplier"; "transformation"; "unit of presentation"), "qualifier value").
tag_family(("social concept"; "ethnic group"; "life style"; "occupation"; "person"; "racial group";
    "religion/philosophy"), "social concept").
tag_family(("environment / location"; "environment"; "geographic location"),
    "environment / location").
tag_family(("staging scale"; "assessment scale"; "tumor staging"), "staging scale").
tag_family(("special concept"; "inactive concept"; "navigational concept"), "special concept").
tag_family(("metadata"; "OWL metadata concept"; "attribute"; "core metadata concept";
    "foundation metadata concept"; "link assertion"; "linkage concept"; "namespace concept"),
    "metadata").
tag_family(Tag, Tag) :- lone_tag(Tag).

lone_tag("event"; "observable entity"; "organism"; "physical force"; "record artifact"; "situation";
    "specimen"; "substance").
