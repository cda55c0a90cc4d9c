interface Props { step?: number; level?: number; name: string; title?: string }
class Dial { props = $origin.props<Props>()({ step: 2, level: $bindable(0), name: $origin.required() }); }
class Wide extends Dial { props = $origin.props<Props>()([Dial], { step: 5 }); }
export const dial = $origin.create(Wide, { name: 'a' });
