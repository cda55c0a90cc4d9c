<i>object</i>
