// JSON-RPC 2.0, with a `Content-Length` header before each message. Only the other side asks.
import type { Readable, Writable } from 'node:stream';
import { messageOf } from '../compiler/diagnostic.js';

export type Methods = Record<string, (params: never) => unknown>;

interface Request {
	id?: number | string;
	method: string;
	params: never;
}

const END_OF_HEADER = '\r\n\r\n';
const METHOD_NOT_FOUND = -32601;
const INTERNAL_ERROR = -32603;

/** Answers each request in turn, until the input ends. */
export async function serve(input: Readable, output: Writable, methods: Methods): Promise<void> {
	for await (const request of requestsIn(input)) {
		const reply = await answer(request, methods);
		if (request.id === undefined) continue;
		const body = JSON.stringify({ jsonrpc: '2.0', id: request.id, ...reply });
		const message = `Content-Length: ${Buffer.byteLength(body)}${END_OF_HEADER}${body}`;
		await new Promise((resolve) => output.write(message, resolve));
	}
}

async function answer({ method, params }: Request, methods: Methods): Promise<object> {
	if (!Object.hasOwn(methods, method)) {
		return { error: { code: METHOD_NOT_FOUND, message: `Unknown method "${method}".` } };
	}
	try {
		return { result: (await methods[method]!(params)) ?? null };
	} catch (error) {
		return { error: { code: INTERNAL_ERROR, message: messageOf(error) } };
	}
}

async function* requestsIn(input: Readable): AsyncGenerator<Request> {
	let unread = Buffer.alloc(0);
	for await (const chunk of input) {
		unread = Buffer.concat([unread, chunk]);
		for (let at; (at = unread.indexOf(END_OF_HEADER)) >= 0;) {
			const length = /^content-length: *(\d+)/im.exec(unread.toString('latin1', 0, at))?.[1];
			if (!length) throw new Error('A message from TypeScript has no Content-Length.');
			const start = at + END_OF_HEADER.length;
			const end = start + Number(length);
			if (end > unread.length) break;
			yield JSON.parse(unread.toString('utf8', start, end));
			unread = unread.subarray(end);
		}
	}
}
