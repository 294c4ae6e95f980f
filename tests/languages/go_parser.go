// Tells what go/parser makes of each file, as references.py describes.
package main

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"log"
	"os"
)

type span [2]int

type reading struct {
	IsValid  bool   `json:"is_valid"`
	Tokens   []span `json:"tokens"`
	Calls    []span `json:"calls"`
	Binaries []span `json:"binaries"`
}

// tokensOf leaves out the semicolons that the scanner adds.
func tokensOf(text []byte) []span {
	file := token.NewFileSet().AddFile("", -1, len(text))
	var lexer scanner.Scanner
	lexer.Init(file, text, nil, 0)
	spans := []span{}
	for {
		pos, kind, spelling := lexer.Scan()
		if kind == token.EOF {
			return spans
		}
		if spelling == "" {
			spelling = kind.String()
		}
		if start := file.Offset(pos); spelling != "\n" {
			spans = append(spans, span{start, start + len(spelling)})
		}
	}
}

func read(text []byte) reading {
	result := reading{false, []span{}, []span{}, []span{}}
	files := token.NewFileSet()
	tree, err := parser.ParseFile(files, "", text, parser.SkipObjectResolution)
	if err != nil {
		return result
	}
	result.IsValid, result.Tokens = true, tokensOf(text)
	file := files.File(tree.Pos())
	ast.Inspect(tree, func(node ast.Node) bool {
		switch node.(type) {
		case *ast.CallExpr:
			result.Calls = append(result.Calls, span{file.Offset(node.Pos()), file.Offset(node.End())})
		case *ast.BinaryExpr:
			result.Binaries = append(result.Binaries, span{file.Offset(node.Pos()), file.Offset(node.End())})
		}
		return true
	})
	return result
}

func main() {
	out := json.NewEncoder(os.Stdout)
	for _, path := range os.Args[1:] {
		text, err := os.ReadFile(path)
		if err == nil {
			err = out.Encode(read(text))
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}
