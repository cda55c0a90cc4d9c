// Compiled code imports these by name, in published libraries too: never remove or change one.
export { attach as __attach, given as __given } from './attachments.js';
export { cacheFor as __cacheFor } from './cache.js';
export { constant as __constant, lazy as __lazy, live as __live, read as __read } from './cell.js';
export {
	classOrigin as __classOrigin,
	startProps as __startProps,
	startSlots as __startSlots,
	takeSlots as __takeSlots
} from './classes.js';
export { inject as __inject, provide as __provide } from './context.js';
export {
	computed as __computed,
	computedLate as __computedLate,
	following as __following,
	required as __required
} from './default.js';
export {
	create as __create,
	createOrigin as __createOrigin,
	fromProps as __fromProps,
	readingOrigin as __readingOrigin
} from './define.js';
export { beforeSuper as __beforeSuper } from './before-super.js';
export { earlyField as __earlyField, initialField as __initialField } from './early-field.js';
export { KEY as __slots, OWN_CLASS as __ownClass } from './format.js';
export { allProps as __allProps, attrsFor as __attrsFor } from './forward.js';
export { id as __id, lendId as __lendId } from './id.js';
export { extendOrigin as __extendOrigin, innerKey as __innerKey } from './inherit.js';
export { destroy as __destroy, own as __own } from './life.js';
export {
	endInit as __endInit,
	inBlock as __inBlock,
	lifetime as __lifetime,
	watchMount as __watchMount
} from './lifetime.js';
export { merge as __merge } from './merge.js';
export { onchange as __onchange } from './onchange.js';
export { overridable as __overridable } from './overridable.js';
export { innerView as __innerView, view as __view } from './props.js';
export { bindable, schema as __schema } from './schema.js';
export {
	awaiting as __awaiting,
	cached as __cached,
	formula as __formula,
	withRunes as __withRunes
} from './sources.js';
export { createFrom as __createFrom } from './spreads.js';
export { superOf as __superOf } from './super.js';
export {
	claim as __claim,
	component as __component,
	newClaims as __newClaims,
	unclaimed as __unclaimed
} from './unknown-shape.js';
export { passed as __passed, same as __same } from './values.js';
export {
	bindableProp as __bindableProp,
	showDefault as __showDefault,
	writtenProp as __writtenProp
} from './variable.js';
