package wire

import (
	"math"
	"strings"
	"testing"
)

type fields struct {
	Number float64
	Error  string
}

func TestAMessageArrivesWholeOrIsCalledGarbled(t *testing.T) {
	message := Encode(fields{Number: 2.5}, Bulk{Data: []byte("abc")})
	var got fields
	bulk, err := Decode(message, &got)
	if err != nil || got.Number != 2.5 || string(bulk.Data) != "abc" {
		t.Fatalf("got %+v, %+v, %v", got, bulk, err)
	}
	for length := range len(message) {
		if _, err := Decode(message[:length], &got); err == nil || !strings.Contains(err.Error(), "garbled") {
			t.Errorf("cut to %d bytes: %v", length, err)
		}
	}
}

func TestANaNBecomesAnError(t *testing.T) {
	var got fields
	if _, err := Decode(Encode(fields{Number: math.NaN()}, Bulk{}), &got); err != nil || !strings.Contains(got.Error, "not a number") {
		t.Errorf("got %+v, %v", got, err)
	}
}
