edge("a", "b"). edge("a", "b"). edge("b", "c"). edge("c", "b"). edge("c", "d").
