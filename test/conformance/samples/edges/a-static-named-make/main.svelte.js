export const Note = Object.assign($origin({ props: $origin.props({ text: '' }) }), { make: (text) => ({ text }) });
export const made = $origin.create(Note, { text: 'hi' });
