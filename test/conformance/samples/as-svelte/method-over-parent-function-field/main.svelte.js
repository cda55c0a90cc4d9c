const once = (f) => { let done; return () => { if (!done) f(); done = true; }; };
const Form = $origin({ save: once(() => log.push('saved')) });
const Logged = $origin([Form], { save() { log.push('log'); this.super.save(); } });
export const x = $origin.create(Logged);
