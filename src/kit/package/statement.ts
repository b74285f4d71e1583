// The statement, written once and set in the form that each judge shows.
import { LIMITS } from '../../limits.js';
import { withCommas } from '../../number-text.js';

export const TITLE = 'Neko-Nabe';
export const SOURCE = 'JAG Summer Camp 2010, day 2';

export interface Sample {
  input: string;
  answer: string;
}

const { cats, capacity, weight, cute } = LIMITS.contest;
const upTo = (most: number): string => `from 1 to ${withCommas(most)}`;

/** Plain text but for variables, such as $W$ and $N_A$, which read the same in TeX and Markdown. */
const SECTIONS: [heading: string, paragraphs: string[]][] = [
  [
    '',
    [
      'Cats like to curl up in pots. You have $N_A$ male cats for pot A and $N_B$ female cats for pot B. Each cat has a weight and a Cute value.',
      'Choose at least one cat for each pot, and no cat twice. The cats in one pot may weigh at most $W$ together.',
      'The weight gap is the difference between the total weights in the two pots. The Cute spread is the largest Cute value minus the smallest, among the chosen cats of both pots. UnCute is the larger of the gap and the spread. How small can it be?',
    ],
  ],
  [
    'Input',
    [
      `The first line holds the integers $N_A$, $N_B$ and $W$. Each count of cats is ${upTo(cats)}, and $W$ is ${upTo(capacity)}.`,
      `Then come $N_A$ lines for the males and $N_B$ lines for the females. Each holds two integers: the weight of the cat, ${upTo(weight)}, and its Cute value, ${upTo(cute)}.`,
      'At least one male and at least one female weigh at most $W$.',
    ],
  ],
  ['Output', ['Print the least possible UnCute on one line.']],
  [
    'Explanation of sample 1',
    [
      'Put the first two males, of weights 3 and 2, in pot A, and the first female, of weight 6, in pot B. The pots weigh 5 and 6, so the weight gap is 1. The Cute values are 6, 4 and 5, so the spread is 2. UnCute is the larger, 2, and no choice has less.',
    ],
  ],
  [
    'Credit',
    [
      `The problem and its samples are from ${SOURCE}, problem H, Remodeling Plan for Neko-Nabe (tentative), on Aizu Online Judge. This statement and the other tests are not the contest's own.`,
    ],
  ],
];

/** So many sections come before the samples. */
const BEFORE_SAMPLES = 3;

interface Markup {
  heading: (text: string) => string;
  paragraph: (text: string) => string;
  /** Samples count from 1. */
  sample: (kind: 'input' | 'output', number: number, text: string) => string;
}

function typeset(samples: Sample[], { heading, paragraph, sample }: Markup): string {
  const sections = SECTIONS.map(([title, paragraphs]) => [
    ...(title ? [heading(title)] : []),
    ...paragraphs.map(paragraph),
  ]);
  const shown = samples.flatMap(({ input, answer }, i) => [
    sample('input', i + 1, input),
    sample('output', i + 1, answer),
  ]);
  return `${[...sections.slice(0, BEFORE_SAMPLES), shown, ...sections.slice(BEFORE_SAMPLES)].flat().join('\n\n')}\n`;
}

/** For Kattis, which adds the samples itself. */
export function statementInTex(): string {
  const markup = {
    heading: (text: string) => `\\section*{${text}}`,
    paragraph: String,
    sample: String,
  };
  return `\\problemname{${TITLE}}\n\n${typeset([], markup)}`;
}

/** For Hydro, which gives blocks marked `input1` and `output1` their headings and buttons. */
export function statementInMarkdown(samples: Sample[]): string {
  return typeset(samples, {
    heading: (text) => `## ${text}`,
    paragraph: String,
    sample: (kind, number, text) => `\`\`\`${kind}${number}\n${text}\`\`\``,
  });
}

/** For DOMjudge. */
export function statementInHtml(samples: Sample[]): string {
  const body = typeset(samples, {
    heading: (text) => `<h2>${text}</h2>`,
    paragraph: (text) => {
      const variables = text.replace(/\$(\w+)\$/g, '<var>$1</var>');
      return `<p>${variables.replace(/_(\w)/g, '<sub>$1</sub>')}</p>`;
    },
    sample: (kind, number, text) => `<h2>Sample ${kind} ${number}</h2>\n\n<pre>${text}</pre>`,
  });
  const head = `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>${TITLE}</title>`;
  return `${head}\n<h1>${TITLE}</h1>\n\n${body}</html>\n`;
}
