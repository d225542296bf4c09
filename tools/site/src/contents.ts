/** The sidebar: the title of each page of docs/, by its file name. */
export const SECTIONS: Record<string, Record<string, string>> = {
  Start: {
    index: 'Getting started',
    tasks: 'Everyday tasks',
    porting: 'Porting from NumPy',
    playground: 'Playground',
  },
  Guides: {
    recipes: 'scikit-learn, pandas and SciPy',
    python: "Python's random",
    weights: 'Weighted picks',
    'saving-state': 'Saving state',
    parallel: 'Parallel streams',
    functions: 'Small bundles',
    command: 'The command',
  },
  'Old results': {
    streams: 'Pinning and upgrading',
    identify: 'Identifying numbers',
    fused: 'Numbers from a Mac',
  },
  Reference: {
    distributions: 'Distributions',
    'api/index': 'API',
    errors: 'Errors and warnings',
    limits: 'Limits',
    runtimes: 'Runtimes',
  },
  Background: {
    exactness: 'What is exact',
    validation: 'Validation',
    performance: 'Performance',
    architecture: 'Architecture',
    credits: 'Credits',
  },
};
