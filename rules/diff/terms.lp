% What became of the terms since the earlier version.

#defined diff_merged_term/1.  % an alt_id of both versions, which is a class only in the one in OWL

% Syntaxes differ in the annotation properties and datatypes that they declare unasked.
diff_term(Term) :- entity(Term, Kind), Kind != "AnnotationProperty", Kind != "Datatype".
diff_earlier_term(Term) :- earlier_entity(Term, Kind), Kind != "AnnotationProperty", Kind != "Datatype".

diff_added_term(Term) :- diff_term(Term), not diff_earlier_term(Term), not diff_merged_term(Term).
diff_removed_term(Term) :- diff_earlier_term(Term), not diff_term(Term), not diff_merged_term(Term).

diff_obsoleted_term(Term) :- obsolete(Term), diff_earlier_term(Term), not earlier_obsolete(Term).
diff_restored_term(Term) :- earlier_obsolete(Term), diff_term(Term), not obsolete(Term).

diff_label_came(Term) :- label(Term, Text), not earlier_label(Term, Text).
diff_label_went(Term) :- earlier_label(Term, Text), not label(Term, Text).

% A term that is made obsolete usually gains that word in its label, which is no news.
diff_relabelled_term(Term) :- diff_label_came(Term), diff_label_went(Term), not diff_obsoleted_term(Term).
