export const language = $state({ now: 'en' });
export const Dialog = $origin({
	props: $origin.props({ name: 'a', close: $derived(language.now === 'en' ? 'Close' : 'Zu'), hint: $derived.by(() => `${this.props.close} ${this.props.name}`) })
});
