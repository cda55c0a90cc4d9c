class Tally { props = $origin.props({ count: $bindable(0) }); add() { this.props.count++; } }
class Dozen extends Tally { props = $origin.props([Tally], { count: 12 }); }
export const dozen = $origin.create(Dozen);
