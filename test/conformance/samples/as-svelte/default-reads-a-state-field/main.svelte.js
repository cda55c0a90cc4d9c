const F = $origin({ unit: $state('kg'), props: $origin.props({ label: 'in ' + this.unit }) });
export const make = () => $origin.create(F);
