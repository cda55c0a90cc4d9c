class Picker { props = $origin.props({ picked: $bindable() }); }
export class One extends Picker { pick(x) { this.props.picked = x; } }
export class Many extends Picker { props = $origin.props([Picker], { most: 9 }); pick(x) { this.props.picked = [...this.props.picked, x].slice(-this.props.most); } }
