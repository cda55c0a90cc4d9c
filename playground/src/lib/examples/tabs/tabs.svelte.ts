export class Tabs {
	props = $origin.props({
		/** The name of the open tab. */
		selected: $bindable('')
	});

	/** The attributes of a tab. */
	tab(name: string) {
		const selected = this.props.selected === name;
		return {
			role: 'tab',
			'aria-selected': selected,
			tabindex: selected ? 0 : -1,
			onclick: () => (this.props.selected = name),
			onkeydown: moveAlongList
		};
	}

	/** The attributes of a panel. */
	panel(name: string) {
		return {
			role: 'tabpanel',
			'aria-label': name,
			tabindex: 0,
			hidden: this.props.selected !== name
		};
	}
}

function moveAlongList(event: KeyboardEvent & { currentTarget: HTMLElement }) {
	const list = event.currentTarget.closest('[role=tablist]');
	const tabs = [...(list?.querySelectorAll<HTMLElement>('[role=tab]') ?? [])];
	const at = tabs.indexOf(event.currentTarget);
	const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
	if (to === undefined) return;
	event.preventDefault();
	const next = tabs.at(to % tabs.length);
	next?.focus();
	next?.click();
}
