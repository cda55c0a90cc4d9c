/** Quick and repeatable by default. For a longer hunt: FUZZ_SEED=7 FUZZ_SCALE=50 npx vitest run hardening */
export const runs = (numRuns) => ({
	seed: Number(process.env.FUZZ_SEED ?? 20),
	numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1)
});
