% Synonyms: a class whose broad synonym is another's label may belong under it, and one whose narrow
% synonym is another's label may belong above it.

synonym_case("the parent's label is a broad synonym of the child", Child, Parent) :-
    annotation(Child, "oboInOwl:hasBroadSynonym", Text), label(Parent, Text),
    plain_name(Parent, _), plain_name(Child, _), Child != Parent.
synonym_case("the child's label is a narrow synonym of the parent", Child, Parent) :-
    annotation(Parent, "oboInOwl:hasNarrowSynonym", Text), label(Child, Text),
    plain_name(Child, _), plain_name(Parent, _), Child != Parent.

synonym_record(Link, Holds, Cases) :-
    synonym_case(Link, _, _),
    Holds = #count { Child, Parent : synonym_case(Link, Child, Parent), known_above(Child, Parent) },
    Cases = #count { Child, Parent : synonym_case(Link, Child, Parent) }.

%! rule: synonym
%! reading: A synonym puts {Child} under {Parent}.
synonym_evidence(Child, Parent, Holds, Cases, Reason) :-
    synonym_case(Link, Child, Parent), not known_above(Child, Parent), synonym_record(Link, Holds, Cases),
    Reason = @concat(Link, ", which goes with is-a").
