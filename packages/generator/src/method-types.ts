// Names for the types of methods, which programs written against the first release import.
import type { Generator } from './generator.js';

/** The type of `multinomial`. */
export type Multinomial = Generator['multinomial'];

/** The type of `select`. */
export type Select = Generator['select'];
