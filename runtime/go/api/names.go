// @if standalone

package parser

// @end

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
