// `svelte/no-unused-props` looks for each prop of a component's type in its `$props()` pattern. This
// wraps the rule, so that a prop which a macro takes counts as used.
import type { Rule } from 'eslint';
import { OriginError } from '../compiler/findings/index.js';
import { compiledOf, findingsOf } from './linted.js';

/** An older eslint-plugin-svelte has no such rule. */
export function allowTakenProps(rule: Rule.RuleModule | undefined): void {
	if (!rule) return;
	const { create } = rule;
	rule.create = (context) => {
		function report(descriptor: Rule.ReportDescriptor): void {
			const compiled = compiledOf(context);
			if (compiled instanceof OriginError) return;
			// For a member of a prop, `parent` is the path to it.
			const { name, parent } = (descriptor.data ?? {}) as { name?: string; parent?: string };
			const prop = parent ? parent.split('.')[0] : name;
			if (!compiled || !findingsOf(context)!.takesProp(prop)) context.report(descriptor);
		}
		return create(Object.create(context, { report: { value: report } }));
	};
}
