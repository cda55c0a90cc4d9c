export const Plain = $origin({});
export const Reader = $origin({ get attributes() { return { ...this.$attachments } } });
export const Giver = $origin({ self() { return this } });
