// Compiled code imports these by name, in published libraries too: never remove or change one.
export { attach as __attach, given as __given } from './attachments.js';
export { constant as __constant, live as __live, read as __read } from './cell.js';
export { inject as __inject, provide as __provide } from './context.js';
export { computed as __computed } from './default.js';
export { create as __create, createOrigin as __createOrigin } from './define.js';
export { KEY as __slots } from './format.js';
export { allProps as __allProps, attrsFor as __attrsFor } from './forward.js';
export { extendOrigin as __extendOrigin, innerKey as __innerKey } from './inherit.js';
export {
	destroy as __destroy,
	lifetime as __lifetime,
	own as __own,
	watchMount as __watchMount
} from './lifetime.js';
export { innerView as __innerView, passed as __passed, view as __view } from './props.js';
export { bindable, schema as __schema } from './schema.js';
export {
	cached as __cached,
	createFrom as __createFrom,
	formula as __formula,
	withRunes as __withRunes
} from './sources.js';
export { superOf as __superOf } from './super.js';
export {
	claim as __claim,
	component as __component,
	unclaimed as __unclaimed
} from './unknown-shape.js';
