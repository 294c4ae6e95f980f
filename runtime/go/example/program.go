// @if standalone

package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	grammar "example/parser"
)

// @end

const (
	statusFine = iota
	statusFaults
	statusFailure
)

func main() {
	signal.Ignore(syscall.SIGPIPE)
	r, err := readArguments(os.Args[1:])
	if err != nil {
		os.Exit(fail(err))
	}
	if len(r.paths) == 0 {
		r.paths = []string{"-"}
	}
	os.Exit(r.parseFiles(bufio.NewWriterSize(os.Stdout, 32<<10)))
}

func fail(err error) int {
	if !errors.Is(err, syscall.EPIPE) {
		fmt.Fprintln(os.Stderr, "events:", err)
	}
	return statusFailure
}

// parseFiles returns the worst status.
func (r *request) parseFiles(out *bufio.Writer) (worst int) {
	for _, path := range r.paths {
		status, err := r.parseFile(path, out)
		if writeErr := out.Flush(); writeErr != nil {
			return fail(writeErr)
		}
		if err != nil {
			status = fail(err)
		}
		if status > worst {
			worst = status
		}
	}
	return worst
}

func (r *request) parseFile(path string, out *bufio.Writer) (status int, err error) {
	file := os.Stdin
	if path != "-" {
		if file, err = os.Open(path); err != nil {
			return statusFailure, err
		}
		defer file.Close()
	}
	parser := entryPoints[r.rule](flushingReader{file, out}, r.options)
	parser.SetInteractive(r.isInteractive)
	parser.SetMaxBacktrackTokens(r.maxBacktrack)
	status = printEvents(parser, out)
	if readErr := new(os.PathError); errors.As(parser.Err(), &readErr) {
		return statusFailure, readErr
	}
	return status, nil
}

// printEvents leaves a failure to write for the next Flush to tell.
func printEvents(parser *grammar.Parser, out *bufio.Writer) (status int) {
	for event, ok := parser.Next(); ok; event, ok = parser.Next() {
		_, _ = out.Write(appendEvent(out.AvailableBuffer(), &event))
		if event.Tag == grammar.EvError {
			status = statusFaults
		}
	}
	return status
}

// A flushingReader shows what is printed before it waits for more input.
type flushingReader struct {
	in  io.Reader
	out *bufio.Writer
}

func (r flushingReader) Read(bytes []byte) (int, error) {
	if err := r.out.Flush(); err != nil {
		return 0, err
	}
	return r.in.Read(bytes)
}
