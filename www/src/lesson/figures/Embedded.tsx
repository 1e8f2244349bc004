// A figure that is the element, as any embedder would use it.

import type { FunctionComponent } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { TAG } from "../../element/element.js";
import { type Attributes, attributeNames, writeAttributes } from "../../model/settings.js";
import type { FigureProps } from "./figure.js";

const NONE: Attributes = Object.fromEntries(attributeNames.map((name) => [name, undefined]));

/** `answered` changes it once the reader has predicted, and undoes what they changed meanwhile. */
export function embedded(attributes: Attributes, answered: Attributes = {}): FunctionComponent<FigureProps> {
  return ({ isAnswered }) => {
    const place = useRef<HTMLDivElement>(null);
    useLayoutEffect(() => {
      const element = place.current?.firstElementChild ?? document.createElement(TAG);
      writeAttributes(element, { ...NONE, ...attributes, ...(isAnswered && answered) });
      if (!element.isConnected) place.current?.append(element);
    }, [isAnswered]);
    return <div ref={place} />;
  };
}
