import type { Sink, SinkWork } from '../connector.js';
import type { PipelineContext } from '../context.js';

/** Gives the elements to `take` one at a time, and its errors to the sink's handlers. */
export async function eachElement<Element>(
  { streams }: SinkWork<Element>,
  take: (element: Element, context: PipelineContext) => unknown,
): Promise<void> {
  for (const stream of streams) {
    for await (const item of stream) {
      try {
        await take(item.value, stream.context);
        stream.written++;
      } catch (error) {
        await stream.refuse(item, error);
      }
    }
  }
}

export function functionSink<Element>(take: (element: Element, context: PipelineContext) => unknown): Sink<Element> {
  return { open: () => ({ write: (work) => eachElement(work, take) }) };
}
