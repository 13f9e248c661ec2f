// What the server sends. The Go types of the same names say what each field means.

/**
 * @typedef {{value: string, label: string}} Choice
 * @typedef {{name: string, about: string}} Described
 * @typedef {"compliant" | "evaluation-required" | "exceeds-limit"} Verdict
 *
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {"line" | "lines" | "choice" | "ticks" | "file" | "group" | "entries"} control
 * @property {string} help
 * @property {string} example
 * @property {string[]?} units
 * @property {Choice[]?} choices
 * @property {boolean} short
 * @property {boolean} common
 * @property {boolean} market
 * @property {Field[]?} fields
 *
 * @typedef {{texts: Record<string, string>, counts: Record<string, number>}} Values
 * @typedef {{label: string, table: string, rows?: string, key: string, value: string}} Fix
 * @typedef {{action: "set" | "add" | "remove" | "fix", path: string, text?: string, fix?: Fix}} Edit
 * @typedef {{field: string, line: number, place: string, message: string, warning: boolean, fixes: Fix[]?}} Problem
 *
 * @typedef {{letter: string, heading: string, meaning: string, guess: string, table: string, address: string}} Column
 * @typedef {{line: number, name: string, radio: string, frequency: string, power: string, gain: string}} Row
 * @typedef {{columns: Column[]?, counted: string, rows: Row[]?, more: number}} TableView
 * @typedef {{line: number, transmitter: string, column: string, claimed: string, ours: string, cause: string, unsafe: boolean, changesVerdict: boolean}} Dispute
 * @typedef {{conclusion: string[], disputed: Dispute[]?, unchecked: {column: string, count: number, reason: string}[]?}} Audit
 * @typedef {{table: TableView?, distance: string, isWhole: boolean, problems: Problem[]?, audit: Audit?, created: string}} TableReply
 *
 * @typedef {{name: string, isSum: boolean, verdict: Verdict, ratio: number, text: string}} Share
 * @typedef {object} Result
 * @property {{id: string, verdict: Verdict}[]} markets
 * @property {string} market
 * @property {Share[]} shares
 * @property {string[]?} remedies
 * @property {{digest: string, svg: string}[]} pages
 * @property {number} morePages
 * @typedef {{text: string, values: Values?, problems: Problem[]?, table: TableView?, result: Result?, inputs: string}} View
 *
 * @typedef {{text: string, stamp: string}} OnDisk
 * @typedef {{folder: string, first: string, products: Described[]?, tables: string[]?, examples: Described[], form: Field[], meanings: Choice[]}} Start
 *
 * @typedef {object} Replies
 * @property {Start} start
 * @property {{name: string, warnings: string[]?}} example
 * @property {TableReply} table
 * @property {OnDisk} open
 * @property {View} view
 * @property {{file: string, inputs: string}} poll
 * @property {OnDisk & {conflict: string, copy: string}} save
 * @property {{file: string, isNew: boolean, diff: string}[]} changes
 * @property {{exhibits: {file: string, verdict: Verdict}[], warnings: Problem[]?}} build
 */

export {};
