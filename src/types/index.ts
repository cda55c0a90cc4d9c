export type {
	SvelteOriginAttachments,
	SvelteOriginBindable,
	SvelteOriginComponentProps,
	SvelteOriginDefinition,
	SvelteOriginFactory,
	SvelteOriginFullInstance,
	SvelteOriginInstance
} from './origin.js';
