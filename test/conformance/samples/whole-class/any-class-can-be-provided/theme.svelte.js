export class Theme { dark = $state(false); }
export class Night extends Theme { constructor() { super(); this.dark = true; } }
