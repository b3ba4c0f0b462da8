% Problem: a property_value of an OBO file has a datatype that OWL 2 lacks, such as xsd:date. The
% OWL API, and so ROBOT and Protégé, cannot open the file.
% Fix: use xsd:dateTime or xsd:string.

%! check: unreadable-datatype
%! severity: error
%! message: {Term} has a {Property.id} of type {Datatype.id}, which the OWL API cannot read in OBO
%! location: obo_datatype(Term, Property, Datatype)
%! default: off
unreadable_datatype(Term, Property, Datatype) :-
    obo_datatype(Term, Property, Datatype), not datatype_family(Datatype, _).
