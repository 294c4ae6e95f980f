// The contestants in Go. Usage: timer CONTESTANT SECONDS FILE..., as race.py describes.
package main

import (
	"fmt"
	"log"
	"math"
	"os"
	"strconv"
	"syscall"
	"time"
)

func check[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func cpuTime() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		log.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func quickestPass(accepts func(string) bool, texts []string, turn time.Duration) time.Duration {
	best := time.Duration(math.MaxInt64)
	for spent := time.Duration(0); spent <= turn; {
		start := cpuTime()
		for _, text := range texts {
			accepts(text)
		}
		pass := cpuTime() - start
		if spent += pass; pass < best {
			best = pass
		}
	}
	return best
}

func main() {
	accepts := contestants[os.Args[1]]
	turn := time.Duration(check(strconv.ParseFloat(os.Args[2], 64)) * float64(time.Second))
	var texts []string
	for _, path := range os.Args[3:] {
		text := string(check(os.ReadFile(path)))
		if !accepts(text) {
			fmt.Println("rejected", path)
		}
		texts = append(texts, text)
	}
	fmt.Println(quickestPass(accepts, texts, turn).Seconds())
}
