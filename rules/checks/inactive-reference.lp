% Problem: an active row refers to a concept that is inactive, or that the release does not hold.
% It is what an extension most often gets when its base retires a concept.
% Fix: use the concept's replacement, or make the row inactive.
% Note: An inactive concept may keep descriptions and be in reference sets. Modules, reference sets
% and other metadata count only if inactive, since an excerpt of a release often lacks them.

%! check: inactive-reference
%! group: snomed
%! severity: error
%! formats: rf2
%! message: {Subject} {Fault} {Concept}
%! identity: Subject, Concept
%! location: active_relationship(Subject, Concept, _, _, _, _)
%! location: active_relationship(Subject, _, _, Concept, _, _)
%! location: rf2_association(_, _, _, _, _, Subject, Concept)
%! location: refset_member(Subject, Concept)
%! location: metadata_use(Subject, Concept)
%! location: rf2_owl_member(_, _, _, _, _, Subject, _)
%! location: active_relationship(Subject, _, _, _, _, _)
%! location: active_description(_, Subject, _, _, _)
inactive_reference(Subject, Concept, Fault) :-
    unusable_use(Subject, Concept), active_concept(Subject), inactive_concept(Concept),
    Fault = "refers to the inactive".
inactive_reference(Subject, Concept, "refers to the missing") :-
    unusable_use(Subject, Concept), active_concept(Subject), not inactive_concept(Concept).
inactive_reference(Concept, "relationships or axioms", "is inactive, but has active") :-
    needed_concept(Concept), inactive_concept(Concept).
inactive_reference(Concept, Column, "is inactive, but active rows have it as their") :-
    metadata_use(Concept, Column), inactive_concept(Concept).
inactive_reference(Concept, "rows", "is missing, but has active") :-
    described_concept(Concept), not rf2_concept(Concept, _, _, _, _).
inactive_reference(Component, Target, "is associated with the missing") :-
    rf2_association(_, _, 1, _, _, Component, Target), is_missing_concept(Target).
inactive_reference(Refset, Concept, "has as a member the missing") :-
    refset_member(Refset, Concept), is_missing_concept(Concept), not described_concept(Concept).

needed_concept(Concept) :- active_relationship(Concept, _, _, _, _, _).
needed_concept(Concept) :- rf2_owl_member(_, _, 1, _, "SCTID:733073007", Concept, _).

described_concept(Concept) :- needed_concept(Concept).
described_concept(Concept) :- active_description(_, Concept, _, _, _).

% The last digit but one of an id is 0 for a concept.
is_missing_concept(Id) :-
    member_reference(Id), not rf2_concept(Id, _, _, _, _), @matches(Id, "0.$") = 1.

member_reference(Id) :- refset_member(_, Id).
member_reference(Id) :- rf2_association(_, _, 1, _, _, _, Id).

unusable_use(Source, Value) :-
    active_relationship(Source, Value, _, _, _, _), not active_concept(Value),
    @prefix(Value) = "SCTID".
unusable_use(Source, Type) :-
    active_relationship(Source, _, _, Type, _, _), Type != "SCTID:116680003",
    not active_concept(Type).

% The text of the axioms is searched only if the classifier has met such a concept.
unusable_use(Subject, Concept) :-
    axioms_have_unusable, rf2_owl_member(_, _, 1, _, "SCTID:733073007", Subject, Expression),
    Concept = @concat("SCTID:", @find(Expression, "[:/](\\d+)")), unusable_in_axioms(Concept).

axioms_have_unusable :- unusable_in_axioms(_).

unusable_in_axioms(Concept) :- el_class(Concept), not active_concept(Concept).
unusable_in_axioms(Concept) :- axiom_parent(_, Concept), not active_concept(Concept).
unusable_in_axioms(Type) :- el_property(Type, _), not active_concept(Type), Type != "SCTID:609096000".
