export class Label { props = $origin.props({ id: $props.id() }); hint() { return `${$props.id()}-hint`; } }
export class Field extends Label { listId = `${$props.id()}-list`; part = $origin.create(Label); }
