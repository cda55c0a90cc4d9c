// The generated app as a SvelteKit project, with the one-line set-up.
import { scratch } from '../../test/support/scratch.js';
import { appFiles } from './app.js';

export const createKitApp = (spelling) => scratch(kitAppFiles(spelling));

export function kitAppFiles(spelling, tsconfig) {
	const macros = spelling !== 'usual';
	return {
		...appFiles({ spelling }),
		'src/app.html': '<head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body>',
		'src/routes/+page.svelte': `<script>import App from '../App.svelte';</script><App />`,
		'tsconfig.json': JSON.stringify({
			extends: './.svelte-kit/tsconfig.json',
			compilerOptions: { strict: true, skipLibCheck: true, allowJs: true },
			...tsconfig
		}),
		'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
			${macros ? "import { svelteOrigin } from 'svelte-origin/plugin';" : ''}
			export default { plugins: [${macros ? 'svelteOrigin(), ' : ''}sveltekit({})] };`
	};
}
