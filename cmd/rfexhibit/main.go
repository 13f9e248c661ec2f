// Command rfexhibit turns a TOML description of a radio product into the RF
// exposure exhibit of a certification filing, as Markdown and PDF.
//
// Run "rfexhibit help", or see docs/command.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	"github.com/rfexhibit/rfexhibit/calc"
	"github.com/rfexhibit/rfexhibit/cmd/internal/document/pdf"
	"github.com/rfexhibit/rfexhibit/cmd/internal/files"
)

func main() {
	pdf.ServeIfChild()
	tuneCollector()
	args := os.Args[1:]
	cobra.MousetrapHelpText = ""
	if len(args) < 2 && mousetrap.StartedByExplorer() {
		args = afterDoubleClick(args)
	}
	os.Exit(int(run(untilInterrupt(), args, os.Stdout, os.Stderr)))
}

// grace is how long the files in hand may take after an interrupt.
const grace = 2 * time.Second

// untilInterrupt ends at an interrupt. The program then ends too, whatever it is doing, but never between two files of one product.
func untilInterrupt() context.Context {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, func() {
		stop() // a second interrupt ends it at once
		time.Sleep(grace)
		files.StopWriting()
		fmt.Fprintln(os.Stderr, "rfexhibit: interrupted")
		os.Exit(int(badInput))
	})
	return ctx
}

// run is the whole command, given its arguments and streams.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) status {
	c := newConsole(stdout, stderr)
	root := rootCommand(c)
	root.SetArgs(append([]string{}, args...)) // for nil, cobra would read os.Args
	root.SetOut(c.stdout)
	root.SetErr(c.stderr)
	command, err := root.ExecuteContextC(ctx)
	if err != nil {
		fmt.Fprintf(c.stderr, "rfexhibit: error: %v\nUsage: %s\nRun \"%s --help\" for more.\n", err, command.UseLine(), command.CommandPath())
		return badInput
	}
	return c.status
}

func rootCommand(c *console) *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "rfexhibit COMMAND",
		Short: "Make the RF exposure exhibit for a radio product",
		Long: `rfexhibit turns a TOML description of a radio product into its RF exposure
exhibit, as Markdown, PDF or Word. It also checks the results in a lab's
table or exhibit. Markets: ` + strings.Join(calc.Markets(), ", ") + `.

Exit status: 0 compliant; 1 not shown compliant, or out of date under
build --check; 2 bad input or usage.`,
		Example: `  rfexhibit edit                  do it all in the browser
  rfexhibit audit exhibit.pdf     check the results in an exhibit or a table
  rfexhibit init --from mpe.xlsx  write a product file for that table
  rfexhibit init product.toml     or write a file to fill in
  rfexhibit check product.toml    see whether it passes
  rfexhibit build product.toml    write product-fcc.md and product-fcc.pdf`,
		Version: versionLine(), Args: cobra.ArbitraryArgs, RunE: noCommand,
		SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
	}
	root.SetVersionTemplate("{{.Version}}\n")
	root.AddCommand(editCommand(c), initCommand(c), auditCommand(c), checkCommand(c), buildCommand(c), renderCommand(c), templatesCommand(c), limitsCommand(c), rulesCommand(c), versionCommand(c))
	return root
}

// noCommand is a fault, since a status of 0 would read as "compliant".
func noCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		root.SetOut(root.ErrOrStderr())
		return errors.Join(root.Help(), errors.New("name a command"))
	}
	if strings.EqualFold(filepath.Ext(args[0]), productExtension) {
		return fmt.Errorf("name a command before the file, such as: rfexhibit build %s", args[0])
	}
	near := root.SuggestionsFor(args[0])
	if near != nil {
		return fmt.Errorf("there is no command %q; did you mean %s?", args[0], near[0])
	}
	return fmt.Errorf("there is no command %q", args[0])
}

// arguments checks how many a command was given, and says what it wants.
func arguments(least, most int, wanted string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return errors.New(wanted)
		}
		return nil
	}
}

// completeFiles has the shell offer files with one extension.
func completeFiles(extension string) cobra.CompletionFunc {
	return cobra.FixedCompletions([]string{strings.TrimPrefix(extension, ".")}, cobra.ShellCompDirectiveFilterFileExt)
}
