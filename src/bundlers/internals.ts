import { NAME } from './expander.js';

/** For a package that no longer does what we rely on, where going on would give a wrong build. */
export function failOnInternals(tool: string, fault: string): never {
	throw new Error(
		`[${NAME}] This version of ${tool} ${fault}. ` +
			`Upgrade ${NAME}, or go back to the version of ${tool} that worked.`
	);
}
