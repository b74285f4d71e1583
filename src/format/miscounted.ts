import { InputError } from '../problem.js';

/** The text holds more or fewer numbers than its header asks for. */
export class MiscountedInput extends InputError {}

/** The text is sound so far, but more must follow. */
export class UnfinishedInput extends MiscountedInput {}
