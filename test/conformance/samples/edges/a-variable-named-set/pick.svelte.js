export const all = [class { props = $origin.props({ n: 1 }); }];
