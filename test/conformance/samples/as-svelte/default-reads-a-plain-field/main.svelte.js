const F = $origin({ uid: 'f1', props: $origin.props({ id: `${this.uid}-input` }) });
export const make = () => $origin.create(F);
