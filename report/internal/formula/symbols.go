package formula

import "strings"

type character struct {
	text  string
	class class
}

var spaces = map[string]space{`\,`: 0.167, `\:`: 0.222, `\;`: 0.278, `\ `: 0.25, "~": 0.25, `\quad`: 1, `\qquad`: 2}

var symbols = func() map[string]character {
	all := map[string]character{}
	for class, entries := range map[class]string{
		binary:      `+ + - − * * × × − − ± ± · · \times × \cdot · \pm ± \div ÷`,
		relation:    `= = < < > > : : ≤ ≤ ≥ ≥ ≈ ≈ \le ≤ \leq ≤ \ge ≥ \geq ≥ \lt < \gt > \ne ≠ \neq ≠ \approx ≈ \to → \rightarrow →`,
		opening:     `( ( [ [ \{ {`,
		closing:     `) ) ] ] \} }`,
		punctuation: `, , ; ;`,
		operator:    `\log log \ln ln \exp exp \max max \min min \sin sin \cos cos \tan tan \sum ∑`,
		ordinary: `' ′ \% % \$ $ \& & \# # \_ _ \infty ∞ \dots … \ldots … \alpha α \beta β \gamma γ \delta δ \epsilon ε \varepsilon ε ` +
			`\eta η \theta θ \lambda λ \mu µ \pi π \rho ρ \sigma σ \tau τ \phi φ \omega ω \Delta Δ \Sigma Σ \Omega Ω`,
	} {
		for fields := strings.Fields(entries); len(fields) > 0; fields = fields[2:] {
			all[fields[0]] = character{fields[1], class}
		}
	}
	return all
}()
