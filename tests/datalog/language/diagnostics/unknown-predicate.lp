p(X) :- label(X, "é→"), ancestors(X, _).
