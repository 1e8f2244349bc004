// The search with no table. The element has no attribute for it, so this draws the element's scenes itself.

import type { FunctionComponent } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { isObstacle, Shot, searchCourse } from "../../model/course.js";
import type { StepName } from "../../model/settings.js";
import { obstacleSentence } from "../../narrate/obstacle.js";
import { StepBar } from "../../panels/StepBar.js";
import { StripLanes } from "../../panels/StripLanes.js";
import { searchBoard } from "../../scene/views/search.js";
import type { FigureProps } from "./figure.js";
import { TextField } from "./TextField.js";

export function slowSearch(
  example: { word: string; text: string },
  opening: StepName,
): FunctionComponent<FigureProps> {
  return ({ words, isAnswered }) => {
    const [input, setInput] = useState(example);
    const [step, setStep] = useState<StepName | undefined>(opening);
    const [host, setHost] = useState<HTMLElement | null>(null);
    useEffect(() => {
      if (!isAnswered) return;
      setInput(example);
      setStep(undefined);
    }, [isAnswered]);

    const course = useMemo(() => searchCourse({ ...input, convention: "pi", own: [], slow: true }), [input]);
    const shot = useMemo(
      () => (isObstacle(course) ? undefined : new Shot(course, { step, zeroBased: false, words })),
      [course, step],
    );
    const board = useMemo(() => shot && searchBoard(shot), [shot]);
    const say = words.searching;
    return (
      <div ref={setHost} class="boxed gliding" tabIndex={-1}>
        <div class="row">
          <TextField
            label={words.views.pattern}
            value={input.word}
            onInput={(word) => setInput({ ...input, word })}
          />
          <TextField
            label={words.views.text}
            value={input.text}
            onInput={(text) => setInput({ ...input, text })}
          />
        </div>
        {isObstacle(course) && <p role="status">{obstacleSentence(course, "search", words)}</p>}
        {board && <StripLanes board={board} />}
        {shot && board && host && (
          <StepBar
            words={words}
            host={host}
            present={false}
            steps={shot.course.steps}
            cursor={shot.cursor}
            title={board.title}
            sentence={board.sentence}
            strides={{ back: say.previousTry, forward: say.nextTry }}
            onStep={setStep}
          />
        )}
      </div>
    );
  };
}
