package main

import (
	"io"
	"math"

	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc/result"
)

const wantProducts = "name a product file, or a folder of them"

func checkCommand(c *console) *cobra.Command {
	var asJSON, strict, explain bool
	command := &cobra.Command{
		Use:     "check FILE|DIR...",
		Short:   "Assess products and print a summary; write nothing",
		Example: "  rfexhibit check product.toml\n  rfexhibit check --json products",
		Args:    arguments(1, math.MaxInt, wantProducts), ValidArgsFunction: completeFiles(productExtension),
		Run: func(command *cobra.Command, args []string) {
			inputs, count := findInputs(args, productFiles), c.stdout
			if asJSON {
				count = c.stderr
			}
			c.conclude(count, inputs, c.batch(command.Context(), inputs, func(in job, o *outcome) error {
				read, r := o.assess(in, strict)
				if explain {
					defer o.explain(read.Explain(), asJSON)
				}
				switch {
				case r == nil:
				case asJSON:
					return printJSON(&o.stdout, r)
				default:
					summarize(&o.stdout, r)
					if in.found {
						o.stdout.WriteByte('\n')
					}
				}
				return nil
			}))
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print one JSON object for each product, each on a line")
	command.Flags().BoolVar(&strict, "strict", false, strictHelp)
	command.Flags().BoolVar(&explain, "explain", false, explainHelp)
	return command
}

func printJSON(w io.Writer, r *result.Product) error {
	data, err := r.MarshalJSON()
	if err != nil {
		return err
	}
	_, err = w.Write(append(data, '\n'))
	return err
}
