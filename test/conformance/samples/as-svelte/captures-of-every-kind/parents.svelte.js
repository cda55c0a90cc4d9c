import { request } from './who.js';
export const greeter = () => { const user = request.user; return $origin({ greet() { return user; } }); };
export const schema = () => { const user = request.user; return $origin.props({ name: [user] }); };
export const WithStatics = (label) => Object.assign($origin({}), { label });
