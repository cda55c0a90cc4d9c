export const both = $origin.merge({ onclose: (request) => request.preventDefault('unsaved') }, { onclose: () => log.push('closed') });
