// The compiler's diagnostics. A rule has one severity, so there is a rule for each.
import type { Rule } from 'eslint';
import { macrosIn, OriginError } from '../../compiler/findings/index.js';
import { checkPlainModule } from '../../transform/plain-module.js';
import { compiledOf, fileOf, isPlainModule, projectOf, reportDiagnostic } from '../linted.js';
import { orFault } from '../project/source.js';

export const compilerErrors: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Show the error that would stop the build' },
		schema: []
	},
	create: (context) => ({
		Program() {
			const result = compiledOf(context);
			if (result instanceof OriginError) reportDiagnostic(context, result);
		}
	})
};

const ABOUT_SHAPES = new Set(['unknown_shape', 'bindable_mismatch']);

export const compilerWarnings: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Show the warnings that the build would give' },
		schema: []
	},
	create: (context) => ({
		Program() {
			const result = compiledOf(context);
			if (!result || result instanceof OriginError) return;
			const { lostTrack } = projectOf(context)!;
			for (const warning of result.warnings) {
				if (!lostTrack || !ABOUT_SHAPES.has(warning.code)) reportDiagnostic(context, warning);
			}
		}
	})
};

export const noMacroInPlainModule: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Warn of a macro in a module that Svelte does not compile' },
		schema: []
	},
	create: (context) => ({
		Program() {
			const file = fileOf(context);
			const fault = file && isPlainModule(file.filename) && orFault(() => checkPlainModule(file));
			if (!fault) return;
			// With these it is meant for a component's `<script src>`.
			const names = macrosIn(file);
			if (!names.includes('component') && !names.includes('for')) reportDiagnostic(context, fault);
		}
	})
};
