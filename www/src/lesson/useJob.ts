import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Job } from "./jobs.js";

/** The bundled text of worker.ts. A page opened from a file cannot load a worker from another. */
declare const WORKER_SOURCE: string;

interface Progress<Row> {
  rows: Row[];
  state: "waiting" | "working" | "done" | "failed";
}

let address: string | undefined;

/** Whether the element has ever been in view. */
function useSeen(element: RefObject<Element | null>): boolean {
  const [isSeen, setSeen] = useState(false);
  useEffect(() => {
    if (isSeen || !element.current) return;
    const observer = new IntersectionObserver((entries) => setSeen(entries.some((it) => it.isIntersecting)));
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [isSeen]);
  return isSeen;
}

/** The rows of `job` so far. It starts when the element given `figure` comes into view, and a new job stops it. */
export function useJob<Row>(job: Job): Progress<Row> & { figure: RefObject<HTMLDivElement | null> } {
  const figure = useRef<HTMLDivElement>(null);
  const isSeen = useSeen(figure);
  const [progress, setProgress] = useState<Progress<Row>>({ rows: [], state: "waiting" });
  useEffect(() => {
    if (!isSeen) return;
    address ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    const worker = new Worker(address);
    setProgress({ rows: [], state: "working" });
    worker.onerror = () => setProgress(({ rows }) => ({ rows, state: "failed" }));
    worker.onmessage = ({ data }: MessageEvent<Row | null>) => {
      if (data === null) worker.terminate();
      setProgress(({ rows }) =>
        data === null ? { rows, state: "done" } : { rows: [...rows, data], state: "working" },
      );
    };
    worker.postMessage(job);
    return () => worker.terminate();
  }, [isSeen, JSON.stringify(job)]);
  return { ...progress, figure };
}
