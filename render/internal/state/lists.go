package state

func refine(_, text string) (string, error) { return text, nil }
