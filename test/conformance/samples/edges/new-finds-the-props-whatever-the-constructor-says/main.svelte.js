class Jumps {}
export class Hero { props = $origin.props({ height: 1 }); }
export class Giant extends Hero { props = $origin.props([Hero], { height: 9, reach: 2 }); }
Hero.prototype.constructor = Giant.prototype.constructor = Jumps;
