"""How numbers, sentences and mathematics are written for people."""
