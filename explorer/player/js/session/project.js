/** The browser's form of `explorer.project.Project`. Only its code ever changes, so versions can share their parts. */
/** @import {EdgeRecord, InstanceFile, NodeRecord, Variant} from "../types.js" */

/**
 * @typedef {object} Drawing What the editor changes. Groups are a list: an object would sort names like "2".
 * @property {string} name
 * @property {string} description
 * @property {boolean} directed
 * @property {boolean} [geographic]
 * @property {string | null} root
 * @property {NodeRecord[]} nodes
 * @property {EdgeRecord[]} edges
 * @property {{name: string, members: string[]}[]} groups
 *
 * @typedef {{drawing: Drawing, variant: Variant, algorithm: string, options: object, code?: string}} Project
 * @typedef {{instance: InstanceFile, groups: string[], algorithm: string, options: object, code?: string}} ProjectDocument
 */

/**
 * @param {ProjectDocument} document One that the server has checked.
 * @returns {Project}
 */
export function fromDocument({ instance, groups, algorithm, options, code }) {
  const { directed, nodes, edges, graph } = instance;
  const { name, description = "", root, variant, geographic } = graph;
  const listed = groups.map((group) => ({ name: group, members: graph.groups[group] }));
  return {
    drawing: {
      name,
      description,
      directed,
      root,
      nodes,
      edges,
      groups: listed,
      ...(geographic && { geographic }),
    },
    variant,
    algorithm,
    options,
    ...(code && { code }),
  };
}

/**
 * @param {Project} project
 * @returns {ProjectDocument}
 */
export function toDocument({ drawing, variant, algorithm, options, code }) {
  const { name, description, directed, geographic, root, nodes, edges } = drawing;
  // Unlike assignment, this makes "__proto__" a key like any other.
  const groups = Object.fromEntries(drawing.groups.map((group) => [group.name, group.members]));
  const graph = {
    ftgs_format: 1,
    name,
    description,
    root,
    groups,
    variant,
    ...(geographic && { geographic }),
  };
  return {
    instance: { directed, multigraph: true, graph, nodes, edges },
    groups: drawing.groups.map((group) => group.name),
    algorithm,
    options,
    ...(code && { code }),
  };
}

/** @param {Drawing} drawing */
export function isDraft({ root, groups }) {
  return root === null || !groups.length || groups.some(({ members }) => !members.length);
}

/** A name that no other tab will think of. `crypto.randomUUID` is missing where a room is served over http. */
export function randomId() {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}
