"""One module an algorithm. The provider lists every `SuberiAlgorithm` defined here."""
