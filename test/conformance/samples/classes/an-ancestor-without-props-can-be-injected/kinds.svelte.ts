export abstract class Panel { abstract title(): string; }
export class Drawer<T> extends Panel { readonly props = $origin.props([Panel], { name: '' as T }); title() { return `drawer ${this.props.name}`; } }
export class Other {}
