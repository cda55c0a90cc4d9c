class Plain { props = $origin.props({ text: '' }); }
class Rich extends Plain { props = $origin.props([Plain], { icon: '-' }); }
export class Menu { static Item = Plain; }
Menu.Item = Rich;
