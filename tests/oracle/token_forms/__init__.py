"""Random grammars with the forms of doc/tokens.md, inputs for them, and a plain model of both."""
