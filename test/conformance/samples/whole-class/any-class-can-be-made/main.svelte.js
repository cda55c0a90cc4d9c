class Fake { constructor(name) { this.name = name; } }
export const fake = $origin.create(Fake, {}, 'a');
