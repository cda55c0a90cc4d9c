const Sized = (Base: any) => class extends Base { props = $origin.props({ size: $bindable(1) }); };
export class Box extends Sized(EventTarget) {}
