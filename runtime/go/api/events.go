// @if standalone

package parser

import "fmt"

// @end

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
