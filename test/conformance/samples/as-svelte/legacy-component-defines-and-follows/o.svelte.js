export const Dial = $origin({ turns: $state(0), up() { this.turns++; } });
