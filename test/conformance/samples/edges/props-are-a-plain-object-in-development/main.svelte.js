export class Note { props = $origin.props({ title: 'a' }); }
