/** The id of NumPy's newest stream, which the unpinned classes follow. */
export const CURRENT_STREAM = 'numpy-2.5.2';
