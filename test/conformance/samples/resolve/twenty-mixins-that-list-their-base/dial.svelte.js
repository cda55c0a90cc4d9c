class Root { props = $origin.props({ level: $bindable(1) }); }
const M0 = (Base) => class extends Base { props = $origin.props([Base], { p0: 0 }); };
const M1 = (Base) => class extends Base { props = $origin.props([Base], { p1: 1 }); };
const M2 = (Base) => class extends Base { props = $origin.props([Base], { p2: 2 }); };
const M3 = (Base) => class extends Base { props = $origin.props([Base], { p3: 3 }); };
const M4 = (Base) => class extends Base { props = $origin.props([Base], { p4: 4 }); };
const M5 = (Base) => class extends Base { props = $origin.props([Base], { p5: 5 }); };
const M6 = (Base) => class extends Base { props = $origin.props([Base], { p6: 6 }); };
const M7 = (Base) => class extends Base { props = $origin.props([Base], { p7: 7 }); };
const M8 = (Base) => class extends Base { props = $origin.props([Base], { p8: 8 }); };
const M9 = (Base) => class extends Base { props = $origin.props([Base], { p9: 9 }); };
const M10 = (Base) => class extends Base { props = $origin.props([Base], { p10: 10 }); };
const M11 = (Base) => class extends Base { props = $origin.props([Base], { p11: 11 }); };
const M12 = (Base) => class extends Base { props = $origin.props([Base], { p12: 12 }); };
const M13 = (Base) => class extends Base { props = $origin.props([Base], { p13: 13 }); };
const M14 = (Base) => class extends Base { props = $origin.props([Base], { p14: 14 }); };
const M15 = (Base) => class extends Base { props = $origin.props([Base], { p15: 15 }); };
const M16 = (Base) => class extends Base { props = $origin.props([Base], { p16: 16 }); };
const M17 = (Base) => class extends Base { props = $origin.props([Base], { p17: 17 }); };
const M18 = (Base) => class extends Base { props = $origin.props([Base], { p18: 18 }); };
const M19 = (Base) => class extends Base { props = $origin.props([Base], { p19: 19 }); };
export class Dial extends M19(M18(M17(M16(M15(M14(M13(M12(M11(M10(M9(M8(M7(M6(M5(M4(M3(M2(M1(M0(Root)))))))))))))))))))) {}
