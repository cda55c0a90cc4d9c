export { alive } from './gc.js';
