import Bold from './Bold.svelte';
import Thin from './Thin.svelte';
export const Theme = $origin({
	color: $state('red'),
	Text: $state(Bold),
	change() { this.color = 'blue'; this.Text = Thin; }
});
