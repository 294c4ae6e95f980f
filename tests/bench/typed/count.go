package main

import (
	plain "bench/plain"
	typed "bench/typed"
)

// The untyped tree comes from a parser with no view, whose nodes are smaller.
var contestants = map[string]func(text string) bool{
	"untyped": func(text string) bool {
		tree := plain.ParseDocumentFromString(text).Tree()
		return len(tree.Errors) == 0 && countUntyped(tree.Root) >= 0
	},
	"typed": func(text string) bool {
		root, err := typed.BuildDocument(text)
		return err == nil && countTyped(root.Value()) >= 0
	},
}

func countUntyped(node *plain.Node) int {
	count := int(node.Rule) + int(node.Label)
	for _, child := range node.Children {
		count += countUntyped(child)
	}
	return count
}

func countTyped(value typed.Value) (count int) {
	switch node := value.(type) {
	case typed.Table:
		for _, member := range node.Member() {
			count += int(member.Key().Kind()) + countTyped(member.Value())
		}
	case typed.Sequence:
		for _, item := range node.Value() {
			count += countTyped(item)
		}
	case typed.Scalar:
		count = int(node.Word().Kind())
	}
	return count
}
