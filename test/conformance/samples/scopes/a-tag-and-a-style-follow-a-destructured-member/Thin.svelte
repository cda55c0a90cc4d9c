<i><slot /></i>
