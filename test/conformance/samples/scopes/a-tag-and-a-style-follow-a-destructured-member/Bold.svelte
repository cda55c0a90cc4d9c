<b><slot /></b>
