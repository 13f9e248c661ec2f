// What the server sends. The Go types of the same names say what each field means.

/**
 * @typedef {{value: string, label: string}} Choice
 * @typedef {{name: string, about: string}} Described
 * @typedef {"compliant" | "evaluation-required" | "exceeds-limit"} Verdict
 *
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {"line" | "lines" | "choice" | "ticks" | "file" | "files" | "group" | "entries"} control
 * @property {string} help
 * @property {string} example
 * @property {string[]?} units
 * @property {Choice[]?} choices
 * @property {boolean} short
 * @property {boolean} common
 * @property {boolean} market
 * @property {boolean} byCondition
 * @property {Field[]?} fields
 *
 * @typedef {{texts: Record<string, string>, counts: Record<string, number>, conditions: string[]?, each: Record<string, string[]?>}} Values
 * @typedef {{label: string, table: string, rows?: string, key: string, value: string}} Fix
 * @typedef {{action: "set" | "add" | "remove" | "fix", path: string, text?: string, each?: string[], fix?: Fix}} Edit
 * @typedef {{field: string, label: string, line: number, place: string, message: string, warning: boolean, qualifies: boolean, fixes: Fix[]?}} Problem
 * @typedef {Problem & {id: string, otherwise: string}} Question
 *
 * @typedef {{letter: string, heading: string, meaning: string, guess: string, table: string, address: string}} Column
 * @typedef {{name: string, radio: string, frequency: string, power: string, gain: string}} Row
 * @typedef {{columns: Column[]?, counted: string, sheets: string[]?, sheetsRead: string[]?, rows: Row[]?, more: number}} TableView
 * @typedef {{where: string, transmitter: string, column: string, claimed: string, ours: string, cause: string, unsafe: boolean, changesVerdict: boolean}} Dispute
 * @typedef {{conclusion: string[], disputed: Dispute[]?, unchecked: {column: string, count: number, reason: string}[]?}} Audit
 * @typedef {{name: string, table: TableView?, audit: Audit?, problems: Problem[]?, questions: Question[]?, canImport: boolean}} TableReply
 * @typedef {{table: string} | {dropped: string}} TableSource
 *
 * @typedef {{name: string, isSum: boolean, verdict: Verdict, ratio: number, text: string}} Share
 * @typedef {object} Result
 * @property {{id: string, verdict: Verdict}[]} markets
 * @property {string} market
 * @property {Share[]} shares
 * @property {string[]?} remedies
 * @property {{digest: string, svg: string}[]} pages
 * @property {number} morePages
 * @property {Record<string, Verdict>} failing
 * @typedef {{text: string, values: Values?, problems: Problem[]?, table: TableView?, result: Result?, inputs: string, inherited: Record<string, string>?}} View
 *
 * @typedef {{text: string, stamp: string}} OnDisk
 * @typedef {{file: string, isNew: boolean, verdict: string, values: string[]?, added: string[]?, removed: string[]?, diff: string}} Changes
 *
 * @typedef {object} Start
 * @property {string} folder
 * @property {string} first
 * @property {Described[]?} products
 * @property {string[]?} tables
 * @property {string[]?} documents
 * @property {string} lab
 * @property {boolean} hasLab
 * @property {Described[]} examples
 * @property {Field[]} form
 * @property {Choice[]} meanings
 *
 * @typedef {object} Replies
 * @property {Start} start
 * @property {{name: string, warnings: string[]?}} new
 * @property {TableReply} table
 * @property {{text: string, created: string, said: string}} import
 * @property {{text: string}} lab
 * @property {object} discard
 * @property {OnDisk & {unsaved: OnDisk?}} open
 * @property {View} view
 * @property {{file: string, inputs: string}} poll
 * @property {OnDisk & {conflict: string, copy: string}} save
 * @property {Changes[]} changes
 * @property {{exhibits: {file: string, verdict: Verdict}[], warnings: Problem[]?, kept: string[]?}} build
 */

export {};
