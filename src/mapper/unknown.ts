// A component that takes any props, bindings and type arguments, so that its parents get no errors
// on account of its fault.
import type { Output } from './protocol.js';

const COMPONENT = `import('svelte').Component<any, any, any>`;
const PARAMETERS = [...'ABCDEFGH'];

const UNKNOWN = {
	'.ts': `declare const $$Unknown: ${COMPONENT};
		type $$Unknown<${PARAMETERS.map((name) => `${name} = any`).join(', ')}> = any;`,
	'.js': `const $$Unknown = /** @type {${COMPONENT}} */ (null);
		/** @typedef {any} $$Unknown */`
};

const DEFAULT_EXPORT = 'export default ';

export const NOTHING: Output = {
	text: `${DEFAULT_EXPORT}null;`,
	extension: '.ts',
	mappings: [],
	diagnosticDirectives: { unusedExpectDirectiveDiagnostics: [], directives: [] }
};

/** svelte2tsx exports the component last. The other exports stay, and so does every position. */
export function withUnknownComponent(output: Output): Output {
	const { text, extension } = output;
	const at = text.lastIndexOf(DEFAULT_EXPORT);
	const rest = text.slice(at + DEFAULT_EXPORT.length).padStart(text.length - at);
	const unknown = `${UNKNOWN[extension]}\n${DEFAULT_EXPORT}$$Unknown;`;
	return { ...output, text: `${text.slice(0, at)}${rest}\n${unknown}` };
}
