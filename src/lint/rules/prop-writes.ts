// A rule has one severity, so there is one for the writes that must throw, and one for the others.
import type { Rule } from 'eslint';
import type { FailingWrite } from '../../compiler/findings/index.js';
import { findingsOf, locationOf } from '../linted.js';

type Messages = Partial<Record<FailingWrite['reason'], string>>;

const CURE = 'Declare it with `$bindable(...)`, or assign it in a method of the class';
const LOST = 'A write to `{{name}}` from outside its origin has no effect';
const METHOD = 'or write it in a method of the origin';

const WARNINGS = {
	notBindable: `${LOST}, as the prop is not bindable. Declare it with \`$bindable(...)\`, ${METHOD}.`,
	notBound: `${LOST}, as \`$origin.create\` does not bind it. Pass it as \`$origin.bind({{target}})\`, ${METHOD}.`,
	noVariable: `${LOST}, as \`$origin.create\` does not bind it. Keep its value in a \`$state\` variable and pass that with \`$origin.bind(...)\`, ${METHOD}.`,
	noSetter: `${LOST}, as it is passed with no setter. Pass it as a getter and a setter, ${METHOD}.`,
	mayThrow: `A write to \`{{name}}\` throws, unless the component that makes this instance, or a subclass, assigns that prop too. ${CURE}.`
};

const ERRORS = {
	throws: `A write to \`{{name}}\` throws, as the prop is not bindable and its class never assigns it. ${CURE}.`,
	throwsInSubclass:
		'A write to `{{name}}` throws, as the prop is not bindable and this class has no `props` field. Add `props = $origin.props([Parent], {})`, or declare the prop with `$bindable(...)`.'
};

/** A file with no macro can still write to an instance that it imports. */
const HINT = /\$(?:origin|attrs)\b|\bprops\b/;

const ruleFor = (messages: Messages, description: string): Rule.RuleModule => ({
	meta: { type: 'problem', docs: { description }, schema: [], messages },
	create: (context) => ({
		Program() {
			const writes = findingsOf(context, HINT)?.failingWrites() ?? [];
			for (const { at, name, reason, target = '' } of writes) {
				if (!(reason in messages)) continue;
				context.report({ loc: locationOf(context, at), messageId: reason, data: { name, target } });
			}
		}
	})
});

export const noThrowingPropWrite = ruleFor(ERRORS, 'Forbid a write to a prop that must throw');

export const noReadonlyPropWrite = ruleFor(
	WARNINGS,
	'Warn of a write to a prop that has no effect, or that may throw'
);
