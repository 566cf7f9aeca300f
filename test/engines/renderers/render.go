// Renders the JSON list of templates on stdin with text/template and with html/template.
package main

import (
	"encoding/json"
	html "html/template"
	"io"
	"log"
	"os"
	"strings"
	text "text/template"
)

var data = map[string]any{
	"a": true, "b": false, "items": []int{1, 2}, "nothing": []int{}, "word": "W",
	"map": map[string]string{"word": "inner"},
}

type executor interface {
	Execute(io.Writer, any) error
}

func render(template executor, err error) string {
	var output strings.Builder
	if err != nil || template.Execute(&output, data) != nil {
		return "rejected"
	}
	return output.String()
}

func main() {
	var sources []string
	if err := json.NewDecoder(os.Stdin).Decode(&sources); err != nil {
		log.Fatal(err)
	}
	outputs := make([][]string, len(sources))
	for i, source := range sources {
		outputs[i] = []string{render(text.New("").Parse(source)), render(html.New("").Parse(source))}
	}
	if err := json.NewEncoder(os.Stdout).Encode(outputs); err != nil {
		log.Fatal(err)
	}
}
