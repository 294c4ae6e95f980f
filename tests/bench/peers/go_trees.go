package main

import (
	"go/parser"
	"go/token"

	grammar "bench/grammar"
)

// Each builds the tree of a Go file, with its comments, and tells whether the file was valid.
var contestants = map[string]func(text string) bool{
	"go/parser": func(text string) bool {
		mode := parser.ParseComments | parser.SkipObjectResolution
		_, err := parser.ParseFile(token.NewFileSet(), "", text, mode)
		return err == nil
	},
	"parsuna": func(text string) bool {
		return len(grammar.ParseSourceFileFromString(text).Tree().Errors) == 0
	},
	"parsuna, flat": func(text string) bool {
		return len(grammar.ParseSourceFileFromString(text).FlatTree().Errors) == 0
	},
}
