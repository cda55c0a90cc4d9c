export type {
	SvelteOriginAttachments,
	SvelteOriginBindable,
	SvelteOriginComponentProps,
	SvelteOriginDefinition,
	SvelteOriginFactory,
	SvelteOriginFullInstance,
	SvelteOriginInstance,
	SvelteOriginRequired
} from './origin.js';
