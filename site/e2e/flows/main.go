// Command flows prints the results of many kinds of control flow, and of the engine
// on graphs large enough for all its paths. It must print the same on every target.
// With any argument it panics instead.
package main

import (
	"context"
	"crypto/sha256"
	"fmt"
	"log"
	"os"
	"runtime"

	"rsrlab/engine"
	"rsrlab/engine/ensemble"
)

func main() {
	if len(os.Args) > 1 {
		panic("asked for")
	}
	fmt.Println(nestedLoops(40), twoEntrances(7), twoEntrances(8), growingStack(20_000), switchingGoroutines(), recovering())
	for i, target := range []string{"uniform", "mass", "degree"} {
		for _, model := range []string{"er", "ba", "annealed", "square", "tree"} {
			setup := engine.Setup{Model: model, K: 3, M: 2, B: 1 + i, Target: target, Mass: "unit", Seed: 1}
			fmt.Printf("%s %s %x %x\n", model, target, digest(setup, false), digest(setup, true))
		}
	}
}

func nestedLoops(n int) (sum int) {
rows:
	for i := range n {
		for j := i; ; j++ {
			switch {
			case j%11 == 10:
				continue rows
			case i*j > 900:
				break rows
			case j%3 == 0:
				sum ^= j
				fallthrough
			default:
				sum += i
			}
		}
	}
	return sum
}

func twoEntrances(n int) (sum int) {
	if n%2 == 0 {
		goto second
	}
first:
	sum = 3*sum + 1
second:
	sum += n
	n--
	if n > 0 {
		goto first
	}
	return sum
}

func growingStack(depth int) (sum int) {
	for i := range min(depth, 3) {
		sum += depth % (i + 2)
		if i == 1 {
			sum += growingStack(depth - 1)
		}
	}
	return sum
}

func switchingGoroutines() (sum int) {
	squares := make(chan int)
	go func() {
		defer close(squares)
		for i := range 100 {
			squares <- i * i
		}
	}()
	for square := range squares {
		sum = (7*sum + square) % 1_000_003
		if square%400 == 0 {
			runtime.GC()
		}
	}
	return sum
}

func recovering() (sum int) {
	defer func() { sum += len(fmt.Sprint(recover())) }()
	list := []int{3, 1, 4}
	for i := 0; ; i++ {
		sum += list[i]
	}
}

func digest(setup engine.Setup, degrees bool) []byte {
	result := ensemble.NewResult(ensemble.NewSpec(setup, 1, degrees), []int{300, 90_000}, 1)
	if err := result.Run(context.Background(), ensemble.Options{Workers: 1}); err != nil {
		log.Fatal(err)
	}
	hash := sha256.New()
	if err := result.Write(hash); err != nil {
		log.Fatal(err)
	}
	return hash.Sum(nil)[:8]
}
