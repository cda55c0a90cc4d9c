let count = 0;
const Base = $origin({ props: $origin.props({ id: 'base' }), label: `for ${this.props.id}` });
export const Kid = $origin([Base], { props: $origin.props({ id: `${this.uid}-${this.unit}` }), uid: `f${++count}`, unit: $state('kg') });
export const Same = $origin({ props: $origin.props({ id: this.uid }), label: this.props.id + this.twice(2), uid: 'u', twice: (n) => n * 2 });
