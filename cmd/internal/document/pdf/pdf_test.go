package pdf

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestMain(m *testing.M) {
	ServeIfChild()
	m.Run()
}

func TestASlowReadIsEnded(t *testing.T) {
	_, err := readWithin(t.Context(), []byte("%PDF-1.4"), time.Nanosecond)
	if !strings.Contains(fmt.Sprint(err), "takes longer than 1ns") {
		t.Errorf("the error is %v", err)
	}
}
