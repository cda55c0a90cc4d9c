/** Joins the parts that are there, however they are nested. */
export const join = (separator, ...parts) => parts.flat(Infinity).filter(Boolean).join(separator);

export const lines = (...parts) => join('\n', parts);

export const list = (...parts) => join(', ', parts);

export const indent = (...parts) => lines(parts).replace(/^/gm, '\t');

export const block = (...parts) => `{\n${indent(parts)}\n}`;
