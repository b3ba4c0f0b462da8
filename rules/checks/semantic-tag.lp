% Problem: the tag that ends a fully specified name, such as "(disorder)", does not fit the parents.
% Either the name or a parent is wrong.
% Fix: correct the tag, or move the concept to its hierarchy.
% Note: Only English names are read. A tag that the International Edition does not have may start
% anywhere, unless just one concept has it. Under a concept with a wrong tag, nothing is reported.

%! check: semantic-tag
%! group: snomed
%! severity: warning
%! formats: rf2
%! message: {Concept} {Fault}
%! identity: Concept
%! location: active_description(_, Concept, "en", "SCTID:900000000000003001", _)
semantic_tag(Concept, Fault) :-
    full_name(Concept, "en", _), not concept_tag(Concept, _), Fault = "has no semantic tag".
semantic_tag(Concept, "has a semantic tag that fits none of its parents") :-
    odd_tag(Concept, Tag),
    #count {
        Parent : snomed_parent(Concept, Parent), snomed_parent(Parent, Above),
            concept_tag(Above, Tag),
            odd_tag(Parent, _)
    } = 0.
semantic_tag(Concept, "is tagged as a finding, but is under a disorder") :-
    concept_tag(Concept, "finding"), snomed_parent(Concept, Parent), concept_tag(Parent, "disorder"),
    not odd_tag(Parent, _), not odd_tag(Concept, _).

concept_tag(Concept, Tag) :- full_name(Concept, "en", Text), Tag = @find(Text, "\\(([^()]+)\\)\\s*$").

odd_tag(Concept, Tag) :-
    new_tag(Concept, Tag), tag_family(Tag, Family),
    #count {
        Parent : snomed_parent(Concept, Parent), concept_tag(Parent, T), tag_family(T, Family)
    } = 0.
odd_tag(Concept, Tag) :-
    new_tag(Concept, Tag), not tag_family(Tag, _),
    #count { Other : concept_tag(Other, Tag), Other != Concept } = 0.

% A tag that no parent has, below the top of a hierarchy.
new_tag(Concept, Tag) :-
    concept_tag(Concept, Tag),
    #count { Parent : snomed_parent(Concept, Parent), concept_tag(Parent, Tag) } = 0,
    snomed_parent(Concept, Tagged), Tagged != "SCTID:138875005", concept_tag(Tagged, _).
