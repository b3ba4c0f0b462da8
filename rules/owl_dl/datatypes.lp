% The datatypes of OWL 2 (section 4 of the structural specification), their facets, and the texts
% that spell their values (XML Schema 1.1, part 2).

datatype_family(Datatype, "ordered") :- integer_form(Datatype, _).
datatype_family(("owl:real"; "owl:rational"; "xsd:decimal"; "xsd:double"; "xsd:float"), "ordered").
datatype_family(("xsd:dateTime"; "xsd:dateTimeStamp"), "ordered").
datatype_family(
    ("xsd:string"; "xsd:normalizedString"; "xsd:token"; "xsd:language"; "xsd:Name"; "xsd:NCName";
     "xsd:NMTOKEN"; "xsd:anyURI"),
    "text").
datatype_family(("rdf:PlainLiteral"; "rdf:langString"), ("text"; "tagged")).
datatype_family(("xsd:hexBinary"; "xsd:base64Binary"), "binary").
datatype_family(("xsd:boolean"; "rdf:XMLLiteral"; "rdfs:Literal"), "other").

family_facet("ordered", ("xsd:minInclusive"; "xsd:maxInclusive"; "xsd:minExclusive"; "xsd:maxExclusive")).
family_facet(("text"; "binary"), ("xsd:length"; "xsd:minLength"; "xsd:maxLength")).
family_facet("text", "xsd:pattern"; "tagged", "rdf:langRange").

% The digits of the greatest value with no minus sign, and of the least with one.
integer_limit(
    "xsd:long", "^[^-]", "9223372036854775807"; "xsd:long", "^-", "9223372036854775808";
    "xsd:int", "^[^-]", "2147483647"; "xsd:int", "^-", "2147483648";
    "xsd:short", "^[^-]", "32767"; "xsd:short", "^-", "32768";
    "xsd:byte", "^[^-]", "127"; "xsd:byte", "^-", "128";
    "xsd:unsignedLong", "", "18446744073709551615";
    "xsd:unsignedInt", "", "4294967295";
    "xsd:unsignedShort", "", "65535";
    "xsd:unsignedByte", "", "255").

integer_form(
    ("xsd:integer"; "xsd:long"; "xsd:int"; "xsd:short"; "xsd:byte"), "[-+]?[0-9]+";
    ("xsd:nonNegativeInteger"; "xsd:unsignedLong"; "xsd:unsignedInt"; "xsd:unsignedShort";
     "xsd:unsignedByte"), "\\+?[0-9]+|-0+";
    "xsd:positiveInteger", "\\+?0*[1-9][0-9]*";
    "xsd:nonPositiveInteger", "-[0-9]+|\\+?0+";
    "xsd:negativeInteger", "-0*[1-9][0-9]*").

lexical_form(Datatype, Pattern) :- integer_form(Datatype, Pattern).
lexical_form(
    "owl:real", "(?!)";
    "owl:rational", "[-+]?[0-9]+/0*[1-9][0-9]*";
    "xsd:decimal", "[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)";
    ("xsd:double"; "xsd:float"), "[-+]?(([0-9]+\\.?[0-9]*|\\.[0-9]+)([Ee][-+]?[0-9]+)?|INF)|NaN";
    "xsd:boolean", "true|false|0|1";
    "xsd:normalizedString", "[^\\t\\n\\r]*";
    "xsd:token", "([^ \\t\\n\\r]+( [^ \\t\\n\\r]+)*)?";
    "xsd:language", "[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*";
    "xsd:Name", "(?![0-9.·-])[\\w:.·\\u0300-\\u036f-]+";
    "xsd:NCName", "(?![0-9.·-])[\\w.·\\u0300-\\u036f-]+";
    "xsd:NMTOKEN", "[\\w:.·\\u0300-\\u036f-]+";
    "xsd:hexBinary", "([0-9A-Fa-f]{2})*";
    "xsd:base64Binary", "(([A-Za-z0-9+/] ?){4})*(([A-Za-z0-9+/] ?){2}([A-Za-z0-9+/]|=) ?=)?").
lexical_form(Datatype, @concat(Day, Time, "(Z|[-+]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))", Optional)) :-
    Clock = "T(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?|24:00:00(\\.0+)?)",
    temporal_datatype(Datatype, HasTime, Optional), Time = @concat("(", Clock, "){", HasTime, "}"),
    Day = @concat(
        "-?(([1-9][0-9]*)?[0-9]{4}-(?!02-29|02-30|(0[2469]|11)-31)(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])",
        "|[0-9]*([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)-02-29)").
temporal_datatype("xsd:dateTime", 1, "?"; "xsd:dateTimeStamp", 1, ""; "xsd:date", 0, "?").

typed_text(Text, Datatype) :- axiom_literal(_, Text, Datatype).
typed_text(Text, Datatype) :- typed_annotation(_, _, Text, Datatype), lexical_form(Datatype, _).

ill_formed(Text, Datatype) :-
    typed_text(Text, Datatype), lexical_form(Datatype, Pattern),
    @matches(Text, @concat("\\A(", Pattern, ")\\Z")) = 0.
% A limit may pass 32 bits, so numbers compare as text: by their length, then by their digits.
ill_formed(Text, Datatype) :-
    typed_text(Text, Datatype), integer_limit(Datatype, Sign, Limit), @matches(Text, Sign) = 1,
    Digits = @replace(Text, "^[-+]?0*", ""),
    @concat(@length(Digits) + 1000000, Digits) > @concat(@length(Limit) + 1000000, Limit).
