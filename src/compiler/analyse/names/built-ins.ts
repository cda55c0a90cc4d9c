// The classes of JavaScript and of the web that can be extended. Any other global could be the app's
// own, or one that a tool imports for it, and so could have props.
import { nameOf, unwrap, type Node } from '../../ast.js';
import type { Scan } from './scan.js';

const CLASSES = `
	Object Function Array Map Set WeakMap WeakSet WeakRef FinalizationRegistry Promise Iterator Date
	RegExp String Number Boolean DataView (Shared)?ArrayBuffer (Async)?DisposableStack
	(Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)?Error
	((Big)?(Int|Uint)|Float)\\d+(Clamped)?Array (Intl|Temporal|WebAssembly)\\.\\w+

	EventTarget Abort(Controller|Signal) DOM\\w+ CSS\\w+ RTC\\w+ ((HTML|SVG|MathML)\\w*)?Element
	(Animation|Clipboard|Close|Composition|Custom|Drag|Error|Focus|HashChange|Input|Keyboard)?Event
	(Message|Mouse|Pointer|PopState|Progress|Storage|Submit|Toggle|Touch|Transition|UI|Wheel)Event
	(Intersection|Mutation|Performance|Reporting|Resize)Observer
	Node Text Comment Document(Fragment)? Range Highlight Image(Data)? Option Animation KeyframeEffect
	URL(SearchParams|Pattern)? Headers Request Response FormData Blob File(Reader)? XMLHttpRequest
	WebSocket WebTransport EventSource (Broadcast|Message)Channel (Shared)?Worker Notification
	(Readable|Writable|Transform|Compression|Decompression)Stream Text(En|De)coder(Stream)?
	Audio (Offline)?AudioContext Audio(Buffer|WorkletProcessor)
	(Analyser|AudioBufferSource|AudioWorklet|BiquadFilter|Convolver|Delay|Gain|Oscillator|Panner)Node
	Media(Recorder|Source|Stream|QueryList) SpeechSynthesisUtterance OffscreenCanvas Path2D FontFace
`;

const BUILT_IN = new RegExp(`^(?:${CLASSES.trim().split(/\s+/).join('|')})$`);
const GLOBAL_OBJECT = /^(?:globalThis|window|self)\./;

/** `Map` or `Object.assign`, if the expression is a global or a member of one. */
export function globalName(expression: Node, scan: Scan): string | undefined {
	const node = unwrap(expression);
	if (node.type === 'Identifier') return scan.bindingOf(node) ? undefined : node.name;
	const object = node.type === 'MemberExpression' && globalName(node.object, scan);
	return object ? `${object}.${nameOf(node) ?? '[]'}`.replace(GLOBAL_OBJECT, '') : undefined;
}

export const isBuiltInClass = (expression: Node, scan: Scan): boolean =>
	BUILT_IN.test(globalName(expression, scan) ?? '');
