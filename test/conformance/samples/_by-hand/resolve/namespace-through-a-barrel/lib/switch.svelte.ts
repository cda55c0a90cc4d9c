export class Switch {
	flip: () => void;
	constructor(props: { on: boolean }) { this.flip = () => { props.on = !props.on; }; }
}
