/** One file of an example, as highlighted HTML. */
export interface Listing {
	name: string;
	source: string;
	/** Undefined for a file without macros, which the compiler leaves alone. */
	compiled: string | undefined;
}
