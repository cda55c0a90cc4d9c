// Call $origin({}) in a Svelte module.
export const text = '$origin.create(F)';
export const call = ($origin) => $origin(1);
export const vue = { template: '<input v-bind="$attrs">', first() { return this.$attrs.id; } };
