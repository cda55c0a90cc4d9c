const Aria = $origin.props({ role: 'none' });
class Bell extends EventTarget { props = $origin.props([EventTarget, Aria], { tone: 1 }); }
export const make = () => $origin.create(Bell, { tone: 2 });
