class Jumps { jump() { return `jump ${this.props.height}`; } }
class Hero { props = $origin.props({ height: 1 }); }
for (const name of Object.getOwnPropertyNames(Jumps.prototype)) Object.defineProperty(Hero.prototype, name, Object.getOwnPropertyDescriptor(Jumps.prototype, name));
export const make = () => $origin.create(Hero, { height: 3 });
