// The lesson: its chapters, each a few paragraphs and a question beside one figure.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { signed } from "../words/format.js";
import { wordsFor } from "../words/index.js";
import { type Chapter, parts, type Question } from "./chapters.js";
import type { Prose } from "./prose/index.js";

interface Props {
  prose: Prose;
  /** Whether the figures can run. */
  isLive: boolean;
}

const chapters = parts.flatMap((part) => part.chapters);

export function Lesson(props: Props): JSX.Element {
  const { prose } = props;
  return (
    <>
      <header>
        <h1>{prose.title}</h1>
        {prose.opening({ tool: `index.html${prose.lang === "en" ? "" : `#v=1&lang=${prose.lang}`}` })}
        <nav aria-label={prose.contents}>
          {parts.map(({ id, chapters: own }) => (
            <div key={id}>
              <b>{prose.parts[id]}</b>
              <ol start={chapters.findIndex((chapter) => own.includes(chapter)) + 1}>
                {own.map(({ id }) => (
                  <li key={id}>
                    <a href={`#${id}`}>{prose.chapters[id].title}</a>
                  </li>
                ))}
              </ol>
            </div>
          ))}
        </nav>
      </header>
      {chapters.map((chapter, index) => (
        <Section key={chapter.id} {...props} chapter={chapter} number={index + 1} />
      ))}
      <footer>{prose.source}</footer>
    </>
  );
}

function Section({
  prose,
  isLive,
  chapter,
  number,
}: Props & { chapter: Chapter; number: number }): JSX.Element {
  const { id, Figure, question } = chapter;
  const said = prose.chapters[id];
  const [guess, setGuess] = useState<number>();
  return (
    <section id={id}>
      <div class="prose">
        <h2>{prose.heading({ number, title: said.title })}</h2>
        {said.text}
        <div class="ask">
          <p id={`${id}-question`}>
            <b>{question ? prose.predict : prose.tryIt}</b> {said.ask}
          </p>
          {question && isLive && (
            <Guess
              {...{ id, prose, question, guess }}
              because={"because" in said && said.because}
              onGuess={setGuess}
            />
          )}
        </div>
      </div>
      <div data-figure={id}>
        {isLive ? (
          <Figure say={prose.figures} words={wordsFor(prose.lang)} isAnswered={guess !== undefined} />
        ) : (
          <p>{prose.blocked}</p>
        )}
      </div>
    </section>
  );
}

interface GuessProps {
  id: string;
  prose: Prose;
  question: Question;
  because: string | false;
  guess: number | undefined;
  onGuess(guess: number): void;
}

function Guess({ id, prose, question, because, guess, onGuess }: GuessProps): JSX.Element {
  const answer = guess === undefined ? undefined : question.answer();
  return (
    <>
      <fieldset class="row" aria-labelledby={`${id}-question`}>
        {question.choices.map((choice) => (
          <button key={choice} type="button" aria-pressed={choice === guess} onClick={() => onGuess(choice)}>
            {signed(choice)}
          </button>
        ))}
      </fieldset>
      <p class="reply" aria-live="polite">
        {answer !== undefined && (
          <>
            <b class={guess === answer ? "good" : "bad"}>
              {guess === answer ? prose.right : prose.wrong({ answer: signed(answer) })}
            </b>{" "}
            {because}
          </>
        )}
      </p>
    </>
  );
}
