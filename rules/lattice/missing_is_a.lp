% A missing is-a: within a fragment, the words of one class, with those of its ancestors there,
% contain the words of another. After Cui et al., J Biomed Inform 78 (2018), 177-184.

#const largest_lexical_fragment = 20.

lexical_fragment(First, Second, Size) :- fragment_size(First, Second, Size), Size <= largest_lexical_fragment.
lexical_class(Class) :- lexical_fragment(First, Second, _), fragment_class(First, Second, Class).
name_word(Class, Word) :- lexical_class(Class), label(Class, Text), Word = @words(Text).

% With one of these in a name, more words need not mean a narrower class.
guard_word("no"; "not"; "non"; "without"; "except"; "excluding"; "neither"; "nor"; "absent"; "absence").
guard_word("and"; "or").
guarded_name(Class) :- name_word(Class, Word), guard_word(Word).

opposite_words("positive", "negative"; "left", "right"; "upper", "lower"; "anterior", "posterior").
opposite_words("acute", "chronic"; "open", "closed"; "benign", "malignant"; "increased", "decreased").
opposite_words("male", "female"; "internal", "external"; "superior", "inferior"; "proximal", "distal").
opposed_word(Class, Other) :- name_word(Class, Word), opposite_words(Word, Other), not name_word(Class, Other).
opposed_word(Class, Other) :- name_word(Class, Word), opposite_words(Other, Word), not name_word(Class, Other).

plain_class(First, Second, Class) :-
    lexical_fragment(First, Second, _), fragment_class(First, Second, Class),
    name_word(Class, _), not guarded_name(Class).

fragment_word(First, Second, Class, Word) :- plain_class(First, Second, Class), name_word(Class, Word).
fragment_word(First, Second, Class, Word) :-
    plain_class(First, Second, Class), plain_class(First, Second, Ancestor), ancestor(Class, Ancestor),
    name_word(Ancestor, Word), not opposed_word(Class, Word).

%! rule: words contained
%! reading: Child has all the words of Parent, and Parent does not have all those of Child.
fragment_is_a(First, Second, Child, Parent) :-
    plain_class(First, Second, Child), plain_class(First, Second, Parent), Child != Parent,
    not ancestor(Child, Parent), not ancestor(Parent, Child),
    #count { Word : name_word(Parent, Word), not fragment_word(First, Second, Child, Word) } = 0,
    #count { Word : name_word(Child, Word), not fragment_word(First, Second, Parent, Word) } > 0.

% A suggestion that another in the same fragment would imply is left out.
weaker_is_a(First, Second, Child, Parent) :-
    fragment_is_a(First, Second, Child, Parent), fragment_is_a(First, Second, Child, Lower),
    ancestor(Lower, Parent).
weaker_is_a(First, Second, Child, Parent) :-
    fragment_is_a(First, Second, Child, Parent), fragment_is_a(First, Second, Upper, Parent),
    ancestor(Child, Upper).

suggested_is_a(First, Second, Child, Parent) :-
    fragment_is_a(First, Second, Child, Parent), not weaker_is_a(First, Second, Child, Parent).
