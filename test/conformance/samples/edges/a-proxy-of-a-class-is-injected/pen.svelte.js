export class Plain { props = $origin.props({ ink: 3 }); }
export const Pen = new Proxy(Plain, {});
