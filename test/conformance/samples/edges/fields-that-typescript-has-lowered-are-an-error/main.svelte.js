export class Dial {
	constructor() {
		Object.defineProperty(this, 'props', { enumerable: true, configurable: true, writable: true, value: $origin.props({ level: $bindable(0) }) });
	}
}
