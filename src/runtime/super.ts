import type { Bag, Instance, Member, Members } from './format.js';

/** `this.super`, for anything but a direct call. */
export const superOf = (members: Members, instance: Instance): Bag =>
	new Proxy(
		{},
		{
			get(_, name) {
				const member = members[name];
				return member?.get ? member.get.call(instance) : member?.value?.bind(instance);
			},
			set(_, name, value) {
				const setter = members[name]?.set;
				if (setter) setter.call(instance, value);
				else instance[name] = value;
				return true;
			}
		}
	);

/** The `super` property. Compiled code goes through its `members` for `this.super.super.m()`. */
export const superGetter = (members: Members): Member & { members: Members } => ({
	members,
	get(this: Instance) {
		return superOf(members, this);
	}
});
