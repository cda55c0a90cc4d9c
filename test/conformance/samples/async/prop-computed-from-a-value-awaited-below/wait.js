export const wait = (value, ms = 1) => new Promise((done) => setTimeout(done, ms, value));
