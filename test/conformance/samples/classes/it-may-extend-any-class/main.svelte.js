export class Bell extends EventTarget {
	props = $origin.props({ tone: 'ding' });
	ring() { this.dispatchEvent(new Event(this.props.tone)); }
}
export const bell = $origin.create(Bell, { tone: 'dong' });
