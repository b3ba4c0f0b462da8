% Problem: a label or definition has no language tag, or a malformed one, so tools that show one
% language pass over it.
% Fix: add a tag such as @en or @pt-BR.
% Note: A property that has no tag anywhere passes.

%! check: missing-language-tag
%! group: skos
%! severity: warning
%! message: {Term} has a {Property.id} with no valid language tag: "{Text.id}"
%! identity: Term, Property, Text
%! location: skos_text(Term, Property, Text, _)
%! formats: skos
missing_language_tag(Term, Property, Text) :-
    skos_wording(Term, Property, Text, "xsd:string"), skos_tagged_property(Property).
missing_language_tag(Term, Property, Text) :-
    skos_wording(Term, Property, Text, Type), skos_language(Type),
    @matches(Type, "(?i)^@([a-z]{2,3}|[ix](?=-))(-[a-z0-9]{1,8})*$") = 0.

skos_wording(Term, Property, Text, Type) :- skos_label(Term, Property, Text, Type).
skos_wording(Term, Property, Text, Type) :-
    skos_text(Term, Property, Text, Type), Property = ("skos:definition"; "skos:scopeNote").

skos_language(Type) :- skos_wording(_, _, _, Type), @starts_with(Type, "@") = 1.
skos_tagged_property(Property) :- skos_wording(_, Property, _, Type), skos_language(Type).
