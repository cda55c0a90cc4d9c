// Serves the build in the working directory, and answers with its address.
import { preview } from 'vite';
import { answer } from './channel.js';

answer(
	async () => (await preview({ preview: { host: '127.0.0.1', port: 0 } })).resolvedUrls.local[0]
);
