<script module>class Note { props = $origin.props({ text: 'a', size: 1 }); }</script>
<script>const note = $origin.provide($origin.component(Note)); const { props } = note; const own = note.props;</script>
<input bind:value={props.text} /><button onclick={() => own.size++}>{note.props.text}{note.props.size}</button>
