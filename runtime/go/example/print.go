// @if standalone

package main

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	grammar "example/parser"
)

// @end

func appendEvent(line []byte, event *grammar.Event) []byte {
	switch event.Tag {
	case grammar.EvEnter, grammar.EvExit:
		line = appendTagAndLabel(appendPos(line, event.Pos()), event)
		line = append(line, event.Rule.String()...)
	case grammar.EvToken, grammar.EvGarbage:
		line = appendTagAndLabel(appendSpan(line, event.Span), event)
		line = append(append(line, event.Kind.String()...), ' ')
		line = appendQuoted(line, event.Text)
	case grammar.EvError:
		line = appendTagAndLabel(appendSpan(line, event.Span), event)
		line = appendQuoted(line, event.Error.Message)
	}
	return append(line, '\n')
}

func appendPos(line []byte, pos grammar.Pos) []byte {
	line = append(strconv.AppendUint(line, uint64(pos.Line), 10), ':')
	line = append(strconv.AppendUint(line, uint64(pos.Column), 10), '@')
	return strconv.AppendInt(line, pos.Offset, 10)
}

func appendSpan(line []byte, span grammar.Span) []byte {
	return appendPos(append(appendPos(line, span.Start), '-'), span.End)
}

func appendTagAndLabel(line []byte, event *grammar.Event) []byte {
	line = append(append(line, ' '), event.Tag.String()...)
	line = append(line, ' ')
	if event.Label != grammar.NoLabel {
		line = append(append(line, event.Label.String()...), ':')
	}
	return line
}

// appendQuoted writes a JSON string, but with \xNN for a byte that is not UTF-8.
func appendQuoted(line []byte, text string) []byte {
	line = append(line, '"')
	for text != "" {
		char, size := utf8.DecodeRuneInString(text)
		if char < ' ' || char == '"' || char == '\\' || char == utf8.RuneError && size == 1 {
			line = appendEscape(line, text[0])
		} else {
			line = append(line, text[:size]...)
		}
		text = text[size:]
	}
	return append(line, '"')
}

func appendEscape(line []byte, char byte) []byte {
	const escaped, letters = "\"\\\n\r\t\b\f", `"\nrtbf`
	if index := strings.IndexByte(escaped, char); index >= 0 {
		return append(line, '\\', letters[index])
	}
	if char < utf8.RuneSelf {
		return append(line, fmt.Sprintf(`\u%04x`, char)...)
	}
	return append(line, fmt.Sprintf(`\x%02x`, char)...)
}
