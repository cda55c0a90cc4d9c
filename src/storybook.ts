export { experimental_docgenProvider, viteFinal } from './storybook/addon.js';
export { createDocgenProvider } from './storybook/provider.js';
