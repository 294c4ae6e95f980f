// @if standalone

package parser

import "strings"

// @end

const maxListed = 4

func expecting(phrase int) string {
	return "expected " + phrases[phrase]
}

// listPhrases adds what a state expects. One more than can be shown tells that the list goes on.
func listPhrases(list []int, state int) []int {
	for i := stateExpects[state]; i < stateExpects[state+1] && len(list) <= maxListed; i++ {
		if phrase := int(expectedPhrases[i]); !isListed(list, phrase) {
			list = append(list, phrase)
		}
	}
	return list
}

func isListed(list []int, phrase int) bool {
	for _, listed := range list {
		if listed == phrase {
			return true
		}
	}
	return false
}

// findExpected lists what the first rule that cannot end wants, and, if the list stays short, what
// the rule inside it does.
func (p *Parser) findExpected() []int {
	outermost := p.findLinks(rootSite).state
	var inner []int
	if links := p.recovery.links; len(links) > 1 {
		inner = listPhrases(nil, links[len(links)-2].state)
	}
	list := listPhrases(inner, outermost)
	if len(list) > maxListed && len(inner) > 0 {
		list = listPhrases(nil, outermost)
	}
	if len(list) == 0 {
		return inner
	}
	return list
}

func (p *Parser) sayWhatCouldCome() string {
	list := p.findExpected()
	if len(list) == 0 {
		return expecting(phraseEOF)
	}
	var message strings.Builder
	message.WriteString(expecting(list[0]))
	for i := 1; i < len(list); i++ {
		switch i {
		case maxListed:
			message.WriteString(", ...")
		case len(list) - 1:
			message.WriteString(" or " + phrases[list[i]])
		default:
			message.WriteString(", " + phrases[list[i]])
		}
	}
	return message.String()
}

// describeDeletion returns the message for tokens that have been dropped, from the first one on.
func (p *Parser) describeDeletion(first lexeme, result deletion) string {
	canEnd := p.findLinks(rootSite).state == stateEnd
	switch {
	case first.kind == kindFailure && first.cause.kind != causeUnknown:
		return first.cause.message()
	case canEnd && result != deletionFits,
		canEnd && p.lexForDropping(p.recovery.resume[0]).kind == kindEOF:
		return expecting(phraseEOF)
	}
	return p.sayWhatCouldCome()
}
