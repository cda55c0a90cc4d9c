export default {
	error: [/ES2022/]
};
