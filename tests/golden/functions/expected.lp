% outputs: word early first same lower_already linked constant
word(1,"arm").
word(1,"left").
word(2,"arm").
word(2,"left").
word(3,"b").
word(3,"of").
word(3,"zone").
early("arm").
early("b").
early("left").
first(1,"arm").
first(2,"arm").
first(3,"b").
first(4,#sup).
same(1,2).
lower_already(2).
linked("Body").
linked("Left Arm").
linked("Upper Limb").
constant("abc").
