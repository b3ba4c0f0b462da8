% The inferred view of the individuals. An inconsistent ontology has none.

el_instance(Individual, Class) :-
    el_nominal(Nominal, Individual), el_subsumer(Nominal, Class), el_satisfiable(Class).

%! predicate: Class is one of the most specific classes that Individual belongs to.
inferred_type(Individual, Class) :-
    el_instance(Individual, Class),
    #count {
        Lower : el_instance(Individual, Lower), el_subsumer(Lower, Class), not el_subsumer(Class, Lower)
    } = 0.

% What makes the ontology inconsistent, by name.
el_contradictory(Individual) :-
    el_inconsistent(Nominal), el_nominal(Nominal, Individual), not el_inconsistent("owl:Thing").
el_contradictory("owl:Thing") :- el_inconsistent("owl:Thing").
