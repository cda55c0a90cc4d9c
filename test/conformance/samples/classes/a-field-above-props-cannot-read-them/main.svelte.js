class Early { size = this.props.n; props = $origin.props({ n: 4 }); }
class Lazy { size = () => this.props.n; props = $origin.props({ n: 4 }); }
export const makers = [() => new Early(), () => $origin.create(Early, { n: 1 })];
export const lazy = $origin.create(Lazy, { n: 1 });
