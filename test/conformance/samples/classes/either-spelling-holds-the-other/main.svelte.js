import { Dial } from './dial.svelte.ts';
const Rack = $origin({ props: $origin.props({ level: 1 }), dial: $origin.create(Dial, { level: $origin.bind(this.props.level) }) }, function () {});
class Room { props = $origin.props({ level: 3, size: $origin.required() }); rack = $origin.create(Rack, { level: this.props.level }); }
export const room = $origin.create(Room, { size: 1 });
export const end = () => $origin.destroy(room.rack.dial);
export const incomplete = () => new Room();
