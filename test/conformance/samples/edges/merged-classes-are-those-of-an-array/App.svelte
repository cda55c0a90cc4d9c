<script>const own = ['btn wide', { wide: false }], given = ['mine', { btn: false }];</script>
<p {...$origin.merge({ class: own }, { class: given })}></p><i class={[own, given]}></i>
