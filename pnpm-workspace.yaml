packages:
  - packages/*
  - tools/*

# Both ship their binaries in optional packages, and work without their install scripts.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
