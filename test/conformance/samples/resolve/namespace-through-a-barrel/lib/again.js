import all from './index.js';
export const get = () => all.Switch;
