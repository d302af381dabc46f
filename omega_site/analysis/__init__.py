"""The engineer's next questions: what if it is lost, what would fix it, how sure is the class."""
