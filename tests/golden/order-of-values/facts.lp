given(10). given(2). given(-3). given(2147483647). given(-2000000000).
given("10"). given("2"). given("a"). given("Z"). given(""). given(a). given(b).
