% outputs: digit upto within grow total
digit(0).
digit(1).
digit(2).
digit(3).
upto(3,1).
upto(3,2).
upto(3,3).
within(3).
grow(1).
grow(2).
grow(3).
grow(4).
total(0,0).
total(3,6).
total("three",0).
