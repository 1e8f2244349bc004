//! The picture of a proof: the forced word, and a slid row for each line.
//!
//! Letters keep their forced names in every row, also after a line has joined them, so that the
//! tags read as a chain: "needs c = a", then "needs c ≠ a".

use super::plan::{Plan, Row, Speaker, relation};
use super::{Why, WhyLook, WhySubject, WhyTie, Window};
use crate::convention::Core;
use crate::judge::proof::{Claim, Line, Pair, Proof, Tie};
use crate::words::proofs::{Saying, Tag, Value};

pub(super) fn picture(speaker: Speaker, proof: &Proof, window: Window) -> Why {
    let letter = |position| forced_letter(proof, position);
    let sentences = speaker.words.proof_lines(speaker.voice, proof);
    let rows = proof.lines.iter().zip(sentences);
    let plan = Plan {
        subject: WhySubject::Proof,
        last: proof.forced.names().len(),
        rows: Vec::from_iter(rows.map(|(line, sentence)| row(speaker, line, sentence, &letter))),
        remark: rule(speaker, proof),
        gist: (proof.lines.last()).map(|clash| speaker.words.gist(speaker.voice, clash)),
    };
    let mut why = plan.draw(window, &letter);
    for column in why.columns.iter_mut().chain(&mut why.forced) {
        column.tie = Some(tie(speaker, proof, column.position));
    }
    why
}

/// How to read the rejected value, unless it is plainly the length of a border at its own position.
fn rule(speaker: Speaker, proof: &Proof) -> Option<String> {
    let convention = speaker.voice.convention;
    let strong = convention.core() == Core::Strong;
    let (position, value) = proof.rejected();
    (strong || convention.shift() > 0 || convention.encode(0) != 0).then(|| {
        speaker.say(Saying::Rule(Value {
            position,
            value,
            strong,
        }))
    })
}

/// The name of a forced letter: a to z, then a2 to z2, and so on. The open letter has none.
fn forced_letter(proof: &Proof, position: usize) -> Option<String> {
    let (_, named) = proof.forced.names().split_last()?;
    let name = *named.get(position.checked_sub(1)?)?;
    let letter = char::from(b'a' + (name % 26) as u8);
    Some(match name / 26 {
        0 => letter.into(),
        round => format!("{letter}{}", round + 1),
    })
}

fn row(
    speaker: Speaker,
    line: &Line,
    sentence: String,
    letter: &dyn Fn(usize) -> Option<String>,
) -> Row {
    let Line {
        slide,
        joined,
        needed,
        ..
    } = line;
    let marked = |pairs: &[Pair], look| Vec::from_iter(pairs.iter().map(|&pair| (pair, look)));
    let related = |pairs: &[Pair], sign| {
        let demand = |&pair| speaker.words.demand(&relation(pair, sign, letter));
        Vec::from_iter(pairs.iter().map(demand))
    };
    let (marks, tags) = match (slide.claim, slide.length) {
        (Claim::Border | Claim::GoesOn, _) => (
            [
                marked(joined, WhyLook::Match),
                marked(needed, WhyLook::Known),
            ]
            .concat(),
            related(joined, '='),
        ),
        (Claim::Longest, 2..) => (
            marked(needed, WhyLook::Clash),
            vec![speaker.words.tag(Tag::TooLong).into()],
        ),
        (Claim::Longest | Claim::Differs, _) => {
            (marked(needed, WhyLook::Clash), related(needed, '≠'))
        }
    };
    Row {
        entry: speaker.entry(slide.position),
        shift: slide.shift(),
        reach: slide.reach(),
        rest: WhyLook::Plain,
        marks,
        tags,
        sentence,
    }
}

fn tie(speaker: Speaker, proof: &Proof, position: usize) -> WhyTie {
    let with = |early| Pair {
        early,
        late: position,
    };
    let (entry, twin, saying) = match proof.tie(position) {
        Tie::By(slide, value) => {
            let pair = with(position - slide.shift());
            let entry = speaker.entry(slide.position);
            (
                Some(entry),
                Some(pair.early),
                Saying::Tied { slide, value, pair },
            )
        }
        Tie::Jointly(twin) => (None, Some(twin), Saying::TiedJointly(with(twin))),
        Tie::Free if position == proof.forced.names().len() => {
            (None, None, Saying::Open { position })
        }
        Tie::Free => (None, None, Saying::Free { position }),
    };
    let sentence = speaker.say(saying);
    WhyTie {
        entry,
        twin,
        sentence,
    }
}
