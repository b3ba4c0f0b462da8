"""Generates machine code through LLVM, for the native engine and the inner loops of readers."""
