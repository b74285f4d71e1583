import { suiteCases } from '../../src/kit/suite/cases.js';
import { SAMPLES } from './problems.js';

export const SUITE = suiteCases(SAMPLES.map(({ text }) => text));

/** Its line in Hydro's list may go to a coach's own case, so no wrong solution may need it. */
export const SPARE_ON_HYDRO = 'sample-2';
