/** The origin of a small library, with more props if asked. */
export const badgeModel = (more = '') => `export class Badge {
	props = $origin.props({ count: $bindable(0), ${more} });
}
`;

export const BADGES = {
	'src/lib/model.svelte.ts': badgeModel(),
	'src/lib/Badge.svelte': `<script lang="ts">
	import { Badge as Model } from './model.svelte.js';

	const badge = $origin.component(Model);
</script>

<b>{badge.props.count}</b>
`,
	'src/lib/index.ts': `export { default as Badge } from './Badge.svelte';\n`
};
