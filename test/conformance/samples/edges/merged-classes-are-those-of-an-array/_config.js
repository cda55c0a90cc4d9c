export default {
	client({ eq, el }) {
		eq([...el('p').classList].sort(), [...el('i').classList].sort());
	}
};
