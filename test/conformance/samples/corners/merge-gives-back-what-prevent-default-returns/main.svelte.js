const stop = { onclose: (request) => log.push(request.preventDefault('a', 'b')) };
export const nested = $origin.merge($origin.merge({ onclose() {} }, stop), { onclose: () => log.push('closed') });
