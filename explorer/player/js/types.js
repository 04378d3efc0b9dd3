/**
 * The shapes of the data that Python sends. Vertices, edges, groups and sets are named by their index.
 *
 * @typedef {{connectivity: string, costs: string, endpoints: string}} Variant
 * @typedef {{id: string, label?: string, cost?: number, x?: number, y?: number}} NodeRecord
 * @typedef {{source: string, target: string, cost: number, label?: string}} EdgeRecord
 *
 * @typedef {object} InstanceFile An instance in format 1.
 * @property {boolean} directed
 * @property {boolean} multigraph
 * @property {{ftgs_format: number, name: string, description?: string, geographic?: boolean,
 *   root: string | null,
 *   groups: Record<string, string[]>, variant: Variant}} graph
 * @property {NodeRecord[]} nodes
 * @property {EdgeRecord[]} edges
 *
 * @typedef {"vertex" | "edge" | "group" | "set" | "link" | "table"} Kind
 * @typedef {[Kind, number | string, string, any]} Change A mark's new value on an element; null takes it off.
 * @typedef {Record<string, any>} Marks One element's marks by name. A role's value is true.
 * @typedef {{cells: string[], vertices: number[], edges: number[], lit: boolean}} TableRow
 * @typedef {{columns: string[], rows: TableRow[]}} Table
 * @typedef {{title: string, lines: {id: string, text: string, indent: number}[]}} Listing
 * @typedef {[number, number, "vertex" | "edge" | "group" | "set" | "route" | "vertices", any]} Mention
 *   Where a sentence names something, in code points, and its index. A route is a list of edges.
 *
 * @typedef {{text: string, mentions: Mention[], detail: string, focus?: Partial<Record<Kind, number[]>>}} Summary
 *
 * @typedef {object} Step
 * @property {string} phase
 * @property {string | null} line The id of the lit line of pseudocode.
 * @property {string} text
 * @property {Mention[]} [mentions]
 * @property {string} [detail] What comes second, in smaller type.
 * @property {string} cite
 * @property {number} [code_line] The line of a plugin's file that made it.
 * @property {number} event The place of the event told, or -1.
 * @property {string} kind The name of that event's type.
 * @property {boolean} inner Whether it is folded away until the viewer asks.
 * @property {boolean} [folded] Whether it is too, as part of the next step on the timeline of a large graph.
 * @property {Summary} [summary] What the timeline shows for it and the folded steps before it.
 * @property {number} cost
 * @property {number} bound
 * @property {number} clock
 * @property {Change[]} changes
 *
 * @typedef {object} RunResult
 * @property {string} status
 * @property {Variant} variant
 * @property {number | null} cost
 * @property {number | null} lower_bound
 * @property {number | null} unpruned_cost
 * @property {number | null} guarantee
 * @property {string[]} derivation
 * @property {number[]} edges
 * @property {Record<string, number[][]>} path_edges Each group's two paths.
 * @property {Record<string, string>} routines
 * @property {string} message
 *
 * @typedef {{answers: number[], right: boolean, text: string, route: number[]}} Reply
 *
 * @typedef {object} Question Something to predict, just before the step that answers it.
 * @property {number} step
 * @property {string} topic
 * @property {string} prompt
 * @property {"vertex" | "edge" | "choice"} kind What an answer is the number of.
 * @property {Reply[]} replies
 * @property {string} otherwise Why an answer without a reply is wrong.
 * @property {string[]} choices
 * @property {string[]} hides The marks that would give the answer away.
 * @property {Record<string, Record<string, number[]>>} shows Marks to add, by kind and name.
 *
 * @typedef {object} Check A verdict on a claim, which stands from one step to another. With a witness it is broken.
 * @property {string} claim
 * @property {number} from
 * @property {number} to
 * @property {string} text
 * @property {{vertices: number[], edges: number[], groups: number[]}} [witness]
 *
 * @typedef {object} Run A narrated trace.
 * @property {InstanceFile} instance
 * @property {string[]} groups The groups' names, in the order that steps number them.
 * @property {string} problem
 * @property {{name: string, source: string, summary: string}} algorithm
 * @property {RunResult} result
 * @property {Listing[]} listings
 * @property {Record<string, string>} legend
 * @property {{parts: number[], vertices: number[], name?: string, label?: string, cut_vertex?: number}[]} sets
 * @property {{step: number, sets: {set: number, edge: number}[], optional: number[]} | null} family
 * @property {Question[]} questions
 * @property {Record<string, {title: string, cite: string, own?: boolean}>} claims A plugin's are its `own`.
 * @property {Check[]} checks
 * @property {(Table & {title: string, from: number, to: number})[]} readings Numbers that the checks worked out.
 * @property {Step[]} steps
 *
 * @typedef {{x: number, y: number}} Point
 * @typedef {{kind: "vertex" | "edge" | "group", index: number}} Target
 * @typedef {{vertices?: number[], edges?: number[], set?: number, group?: number}} Elements
 */
export {};
