// The input box, which is CodeMirror. Each source has its own state there, with its own undo history.
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { diagnosticCount, forEachDiagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import {
  activateHover,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { Place } from '../problem.js';
import type { Source } from './data.js';
import { byId } from './dom.js';

const LONGEST_MARK = 40;

/** The parser counts these as line ends too, and the box must number its lines alike. */
const withNewlines = (text: string): string => text.replace(/[\u2028\u2029]/g, '\n');

/** A finger cannot hover, so a mistake's message also shows while the cursor is on its line. */
function explainMistakeAtCursor(view: EditorView): void {
  const line = view.state.doc.lineAt(view.state.selection.main.head);
  forEachDiagnostic(view.state, (_, from) => {
    if (from < line.from || from > line.to) return;
    activateHover(view, from, 1, { until: ({ selection }) => selection !== undefined });
  });
}

const EXTENSIONS = [
  history(),
  keymap.of([...standardKeymap, ...historyKeymap]),
  lineNumbers(),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  EditorView.clipboardInputFilter.of(withNewlines),
  EditorView.contentAttributes.of({
    id: 'input',
    tabindex: '0',
    'aria-labelledby': 'editor-title',
    'aria-describedby': 'name format status',
  }),
  // The page opens a dropped file, which CodeMirror would paste.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
  EditorView.updateListener.of(({ view, selectionSet, docChanged }) => {
    if (selectionSet && !docChanged) explainMistakeAtCursor(view);
  }),
];

export class TextBox {
  private readonly view = new EditorView({ parent: byId('box') });
  private readonly states = new Map<Source, EditorState>();
  private readonly extensions: Extension;

  constructor(onEdit: () => void) {
    const listener = EditorView.updateListener.of(({ docChanged, startState, state }) => {
      if (docChanged && !state.doc.eq(startState.doc)) onEdit();
    });
    this.extensions = [EXTENSIONS, listener];
  }

  /** A copy of the whole text. */
  text(): string {
    return this.view.state.doc.toString();
  }

  /** Keeps the present state as that of `leaving`, and shows `source` as it was left. */
  switchTo(source: Source, leaving: Source): void {
    const { view, states, extensions } = this;
    states.set(leaving, view.state);
    view.setState(
      states.get(source) ?? EditorState.create({ doc: withNewlines(source.text), extensions }),
    );
    view.scrollDOM.scrollTo(0, 0);
  }

  /** Marks the word at a place, and returns what takes the cursor there. */
  mark(message: string, { line, column }: Place): () => void {
    const { view } = this;
    const from = view.state.doc.line(line).from + column - 1;
    const rest = view.state.sliceDoc(from, from + LONGEST_MARK);
    const to = from + rest.search(/\s|$/);
    view.dispatch(setDiagnostics(view.state, [{ from, to, message, severity: 'error' }]));
    // At the end of the text, the input is only unfinished, and the message would hide what is being typed.
    if (view.hasFocus && rest.trim() !== '') explainMistakeAtCursor(view);
    return () => {
      view.focus();
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    };
  }

  unmark(): void {
    if (diagnosticCount(this.view.state) > 0)
      this.view.dispatch(setDiagnostics(this.view.state, []));
  }
}
