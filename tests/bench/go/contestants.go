package main

import (
	"encoding/json"
	"io"
	"strings"

	grammar "bench/grammar"
)

// Each pulls all that its parser gives for a text, and tells whether it was valid.
var contestants = map[string]func(text string) bool{
	"Decoder.Token": decoderToken,
	"Next":          next,
	"NextBatch": func(text string) bool {
		return nextBatch(grammar.ParseDocument(strings.NewReader(text)))
	},
	"NextBatch, string": func(text string) bool {
		return nextBatch(grammar.ParseDocumentFromString(text))
	},
}

func decoderToken(text string) bool {
	decoder := json.NewDecoder(strings.NewReader(text))
	for {
		if _, err := decoder.Token(); err != nil {
			return err == io.EOF
		}
	}
}

func next(text string) bool {
	parser := grammar.ParseDocument(strings.NewReader(text))
	for {
		if event, ok := parser.Next(); !ok || event.Tag == grammar.EvError {
			return !ok
		}
	}
}

func nextBatch(parser *grammar.Parser) bool {
	for batch := parser.NextBatch(); len(batch) > 0; batch = parser.NextBatch() {
		for i := range batch {
			if batch[i].Tag == grammar.EvError {
				return false
			}
		}
	}
	return true
}
