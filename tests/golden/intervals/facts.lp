size(0). size(3). size("three").
