export { Lamp } from './lamp';
