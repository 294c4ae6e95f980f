// @if standalone

package parser

import "fmt"

// @end

// Pos is a place in the input.
type Pos struct {
	Offset int64  // In bytes, from 0. It is also the index into a source string or slice.
	Line   uint32 // From 1. Only "\n" ends a line.
	Column uint32 // From 1, in codepoints. A byte that is not UTF-8 counts as one.
}

// String returns "line:column".
func (pos Pos) String() string {
	return fmt.Sprintf("%d:%d", pos.Line, pos.Column)
}

// Span is the input from Start up to, but not including, End.
type Span struct {
	Start, End Pos
}

// EventTag tells which kind of [Event] this is.
type EventTag uint8

// The kinds of events.
const (
	EvEnter   EventTag = tagEnter   // A rule begins.
	EvExit    EventTag = tagExit    // The latest open rule ends.
	EvToken   EventTag = tagToken   // A token of the input.
	EvGarbage EventTag = tagGarbage // A token that recovery dropped.
	EvError   EventTag = tagError   // A fault in the input, or the cause of a stop.
)

// String returns "enter", "exit", "token", "garbage" or "error".
func (tag EventTag) String() string {
	return nameOf([]string{"enter", "exit", "token", "garbage", "error"}, int(tag))
}

// Event is one step of a parse. The fields that do not belong to its tag are zero.
type Event struct {
	Tag   EventTag
	Rule  RuleKind  // Of EvEnter and EvExit.
	Kind  TokenKind // Of EvToken and EvGarbage.
	Label LabelKind // Of EvEnter and EvToken.
	Span  Span      // Of EvEnter and EvExit it has no width.
	Text  string    // Of EvToken and EvGarbage. It stays valid, and shares memory with the input.
	Error *Error    // Of EvError.
}

// Pos returns where the event starts.
func (event Event) Pos() Pos {
	return event.Span.Start
}

// Error is a fault in the input, or the cause of a stop.
type Error struct {
	Message string
	Span    Span
}

// Error returns "line:column: message".
func (e *Error) Error() string {
	return fmt.Sprintf("%v: %s", e.Span.Start, e.Message)
}

// TokenKind tells which declaration a token matches.
type TokenKind uint16

// LexError is the kind of a codepoint at which no token starts.
const LexError TokenKind = noKind

// String returns the name as the grammar writes it, and "?" for [LexError].
func (kind TokenKind) String() string {
	return nameOf(tokenNames[:], int(kind))
}

// IsSkip reports whether the grammar marks the token with "-> skip".
func (kind TokenKind) IsSkip() bool {
	return kind < tokenCount && hasFlag(int(kind), flagSkip)
}

// RuleKind identifies a public rule.
type RuleKind uint16

// String returns the name as the grammar writes it.
func (kind RuleKind) String() string {
	return nameOf(ruleNames[:], int(kind))
}

// LabelKind identifies the label on a reference to a token or a rule.
type LabelKind uint16

// String returns the name as the grammar writes it, and "" for [NoLabel].
func (label LabelKind) String() string {
	return nameOf(labelNames[:], int(label))
}

// Mode identifies a mode of the lexer.
type Mode uint16

// String returns the name as the grammar writes it.
func (mode Mode) String() string {
	return nameOf(modeNames[:], int(mode))
}

func nameOf(names []string, number int) string {
	if number >= len(names) {
		return "?"
	}
	return names[number]
}
