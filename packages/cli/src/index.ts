// This package is a command, and exports nothing.
export {};
