"""First step: the parameters of a request, and the writing of links."""
