import { Dial } from './dial.svelte.ts';
class Base { first = new Dial(); }
class Rack extends Base {
	second = $origin.create(Dial, { step: 2 });
	props = $origin.props({ step: 0 });
	third = new Dial();
}
class Broken { early = (() => { throw new Error('no'); })(); props = $origin.props({ step: 0 }); }
export const rack = $origin.create(Rack, { step: 9 });
export const fail = () => $origin.create(Broken, { step: 7 });
export { Dial };
