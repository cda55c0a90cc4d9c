<script>const a = $origin.component($origin({ props: $origin.props({ n: $bindable(3) }), up() { this.props.n++ } }));</script><button onclick={a.up}>{a.props.n}</button>
