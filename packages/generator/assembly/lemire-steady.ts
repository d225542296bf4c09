// The part of lemire.ts that draws between one pair of bounds.
export { steady } from './lemire';
