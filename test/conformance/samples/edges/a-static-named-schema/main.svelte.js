export const Form = Object.assign($origin({ props: $origin.props({ name: 'a' }) }), { schema: { name: 'string' } });
export const Signup = $origin([Form], { props: $origin.props({ age: 1 }) });
export const made = $origin.create(Signup);
