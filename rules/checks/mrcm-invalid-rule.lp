% Problem: a row of the release's concept model (MRCM) cannot be applied as it is written. Its ECL
% does not parse or cannot be evaluated, it names a concept that is not there, or another field is
% wrong.
% Fix: correct the row, or load the files that it needs.
% Note: What a faulty field says is not checked. An absent concept has no descendants, and the rest
% of its expression is applied. Templates and the attributeRule field are not read.

%! check: mrcm-invalid-rule
%! group: snomed, mrcm
%! severity: warning
%! formats: rf2
%! warning: mrcm_gap
%! message: {Subject} has an MRCM row with a faulty {Field}: {Cause}
%! identity: Row, Field, Cause
%! location: mrcm_field(Row, Field, _)
mrcm_invalid_rule(Subject, Field, Cause, Row) :- mrcm_fault(Row, Field, Cause), mrcm_member(Row, _, Subject).
mrcm_invalid_rule(Subject, Field, @concat("there is no concept ", Absent), Row) :-
    mrcm_expression(Row, Field, Expression), ecl_absent(Expression, Absent), mrcm_member(Row, _, Subject).
