import { suiteCases } from '../../src/kit/suite/cases.js';
import { SAMPLES } from './problems.js';

export const SUITE = suiteCases(SAMPLES.map(({ text }) => text));
