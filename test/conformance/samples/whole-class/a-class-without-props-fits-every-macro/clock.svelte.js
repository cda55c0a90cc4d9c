export class Clock { static origin = { x: 0 }; static layers = [1]; constructor(zone) { this.zone = zone; } }
