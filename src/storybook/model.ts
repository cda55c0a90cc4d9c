/** A type, in the detail from which Storybook picks a control. */
export type PropType = { text: string } & (
	| { kind: 'type'; type: string }
	| { kind: 'const'; type: string; value: string | number }
	| { kind: 'union'; type: PropType[] }
	| { kind: 'function' }
);

/** A prop as a parent sees it. */
export interface Prop {
	name: string;
	type: PropType;
	isRequired: boolean;
	isBindable: boolean;
	description?: string;
	/** Those of its comment. */
	tags: { name: string; text: string }[];
	/** As source text. */
	defaultValue?: string;
}
