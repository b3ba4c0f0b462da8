% The figures in the summary of a check, for each source vocabulary of the UMLS.

source_vocabulary(Source) :- source(_, Source).

source_size(Source, Classes, Edges, Pairs) :-
    source_vocabulary(Source),
    Classes = #count { Class : source(Class, Source), class(Class) },
    Edges = #count { Child, Parent : source(Child, Source), is_a(Child, Parent) },
    Pairs = #count { Class, Ancestor : source(Class, Source), ancestor(Class, Ancestor) }.
