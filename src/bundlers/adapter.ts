import type { TransformResult, UnpluginBuildContext, UnpluginOptions } from 'unplugin';
import type { Expander, Target } from './expander.js';
import type { Selector } from './select.js';

/** The part of a plugin that is the same for every bundler. */
export interface Core extends Selector {
	expander: Expander;
}

/** The part that differs. */
export interface Adapter {
	transform?(context: UnpluginBuildContext, code: string, target: Target): Promise<TransformResult>;
	hooks: Partial<UnpluginOptions>;
}
