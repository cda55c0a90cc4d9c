export class Box { props = $origin.props({ size: $bindable(1) }); }
export namespace Box { export type Props = $origin.Props<typeof Box>; }
