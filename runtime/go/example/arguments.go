// @if standalone

package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	grammar "example/parser"
)

// @end

const usage = `usage: events [--rule R] [--mode M] [--drop-skips] [--drop-unlabeled-tokens]
              [--max-depth N] [--max-buffer-bytes N] [--interactive]
              [--max-backtrack-tokens N] [FILE]...`

// A request is what the command line asks for.
type request struct {
	paths         []string
	rule          grammar.RuleKind
	options       grammar.Options
	isInteractive bool
	maxBacktrack  int
}

// readArguments takes options and files in any order, which the flag package does not.
func readArguments(words []string) (request, error) {
	r := request{rule: startRule}
	for i := 0; i < len(words); i++ {
		switch word := words[i]; {
		case word == "-" || !strings.HasPrefix(word, "-"):
			r.paths = append(r.paths, word)
		case word == "--drop-skips":
			r.options.DropSkips = true
		case word == "--drop-unlabeled-tokens":
			r.options.DropUnlabeledTokens = true
		case word == "--interactive":
			r.isInteractive = true
		default:
			name, value, hasValue := strings.Cut(word, "=")
			if !hasValue && i+1 < len(words) {
				i++
				value = words[i]
			}
			if !r.setOption(name, value) {
				wrong := strings.TrimSpace(name + " " + value)
				return r, fmt.Errorf("wrong argument `%s`\n%s", wrong, usage)
			}
		}
	}
	return r, nil
}

func (r *request) setOption(name, value string) (ok bool) {
	switch name {
	case "--rule":
		r.rule, ok = readName[grammar.RuleKind](value, len(entryPoints))
		ok = ok && entryPoints[r.rule] != nil
	case "--mode":
		r.options.StartMode, ok = readName[grammar.Mode](value, modeCount)
	case "--max-depth":
		r.options.MaxDepth, ok = readSize(value)
	case "--max-buffer-bytes":
		r.options.MaxBufferBytes, ok = readSize(value)
	case "--max-backtrack-tokens":
		r.maxBacktrack, ok = readSize(value)
	}
	return ok
}

type named interface {
	~uint16
	fmt.Stringer
}

func readName[Kind named](word string, count int) (Kind, bool) {
	for kind := Kind(0); int(kind) < count; kind++ {
		if kind.String() == word {
			return kind, true
		}
	}
	return 0, false
}

// readSize reads a number that is too large as the largest.
func readSize(word string) (int, bool) {
	if word == "" || strings.Trim(word, "0123456789") != "" {
		return 0, false
	}
	if size, err := strconv.Atoi(word); err == nil {
		return size, true
	}
	return math.MaxInt, true
}
