declare module 'listings:*' {
	const listings: import('$lib/gallery/listing.js').Listing[];
	export default listings;
}
