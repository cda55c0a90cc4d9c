import type { Snippet } from 'svelte';
import { createAttachmentKey } from 'svelte/attachments';

/** What every part has. */
abstract class Part {
	props = $origin.props({
		/** The part's element. */
		ref: $bindable<HTMLElement | null>(null),
		/** Renders an element of your own in the part's place. Spread `props` on it. */
		child: $origin.optional<Snippet<[{ props: Record<string, unknown> }]>>(),
		children: $origin.optional<Snippet>()
	});

	attachments = {
		[createAttachmentKey()]: (element: HTMLElement) => {
			this.props.ref = element;
			return () => (this.props.ref = null);
		}
	};
}

interface Single {
	type?: 'single';
	/** The value of the open item. */
	value?: string;
	onvaluechange?: (value: string | undefined) => void;
}

interface Multiple {
	type: $origin.Required<'multiple'>;
	/** The values of the open items. */
	value?: string[];
	onvaluechange?: (value: string[]) => void;
}

export class Root extends Part {
	override props = $origin.props<Single | Multiple>()([Part], {
		type: 'single',
		value: $bindable($origin.optional()),
		// `toggle` calls it. `$origin.onchange` would need it to take `undefined` for a list too.
		onvaluechange: $origin.optional()
	});

	/** Marks this accordion's triggers, to tell them from those of one inside it. */
	group = $props.id();

	opened = $derived([this.props.value ?? []].flat());
	// Without that style, the browser would scroll the page as an item opens.
	attributes = { class: 'accordion', style: 'overflow-anchor: none' };

	toggle(item: string) {
		const { props, opened } = this;
		const closes = opened.includes(item);
		if (props.type === 'multiple') {
			props.value = closes ? opened.filter((other) => other !== item) : [...opened, item];
			props.onvaluechange?.(props.value);
		} else {
			props.value = closes ? undefined : item;
			props.onvaluechange?.(props.value);
		}
	}

	moveFocus = (event: KeyboardEvent & { currentTarget: HTMLElement }) => {
		const selector = `[data-accordion="${this.group}"]:not([disabled])`;
		const triggers = [...(this.props.ref?.querySelectorAll<HTMLElement>(selector) ?? [])];
		const at = triggers.indexOf(event.currentTarget);
		const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: -1 }[event.key];
		if (to === undefined) return;
		event.preventDefault();
		triggers.at(to % triggers.length)?.focus();
	};
}

export class Item extends Part {
	override props = $origin.props([Part], {
		/** What stands for this item in the accordion's value. */
		value: $origin.required<string>(),
		disabled: false,
		// The item has both ids, since on the server a trigger is rendered before its content exists.
		triggerId: `${$props.id()}-trigger`,
		contentId: `${$props.id()}-content`
	});

	root = $origin.inject(Root);
	open = $derived(this.root.opened.includes(this.props.value));

	get attributes() {
		return { class: 'accordion-item', 'data-state': this.open ? 'open' : 'closed' };
	}

	toggle = () => {
		if (!this.props.disabled) this.root.toggle(this.props.value);
	};
}

/** What the parts inside an item have. */
abstract class ItemPart extends Part {
	override props = $origin.props([Part], {
		/** Give the item a `triggerId` or a `contentId` instead. */
		id: $origin.optional<never>()
	});

	item = $origin.inject(Item);
}

export class Trigger extends ItemPart {
	get attributes() {
		const { props, open, root, toggle } = this.item;
		return {
			id: props.triggerId,
			type: 'button' as const,
			class: 'accordion-trigger',
			// `undefined` leaves a `disabled` that was given to the trigger itself.
			disabled: props.disabled || undefined,
			'aria-expanded': open,
			'aria-controls': props.contentId,
			'data-accordion': root.group,
			onclick: toggle,
			onkeydown: root.moveFocus
		};
	}
}

export class Content extends ItemPart {
	get attributes() {
		const { props, open } = this.item;
		return {
			id: props.contentId,
			role: 'region',
			class: 'accordion-content',
			hidden: !open,
			'aria-labelledby': props.triggerId
		};
	}
}
