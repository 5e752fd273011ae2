// What `ltsdist.js` imports where there are no workers, as in Node. It is a file of its own on the site.

export { compare, default, spectrum } from "#fast-solver";
