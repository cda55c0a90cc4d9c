const Sized = $origin.props({ size: 'm' });
class Chip { props = $origin.props([Sized], { text: '' }); static schema = $origin.props({ tone: 'red' }); }
export const chip = $origin.create(Chip, { text: 'a' });
export const badge = $origin.create($origin({ props: $origin.props([Sized, Chip.schema], {}) }));
