class Named { props = $origin.props({ name: 'a' }); }
export const parents = [Named];
