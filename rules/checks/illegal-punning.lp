% Problem: one name is used for two kinds of property, or for a class and a datatype. OWL 2 DL
% forbids that, and RDF cannot say which is meant, so axioms change when the file is saved.
% Fix: give one of the two another name, or correct the declaration or the use that is wrong.

%! check: illegal-punning
%! group: owl-dl
%! severity: warning
%! message: {Term} is {first} and {second}
%! detail: first = kind_citation(Term, Kind, Text)
%! detail: second = kind_citation(Term, Other, Text)
%! about: Term, Kind
%! identity: Term, Kind, Other
%! location: kind_citation(Term, Kind, _)
%! formats: obo, owl
illegal_punning(Term, Kind, Other) :-
    exclusive_kinds(Kind, Other), kind_citation(Term, Kind, _), kind_citation(Term, Other, _),
    not reserved_vocabulary(Term, _).

exclusive_kinds("AnnotationProperty", ("ObjectProperty"; "DataProperty")).
exclusive_kinds("DataProperty", "ObjectProperty"; "Class", "Datatype").
