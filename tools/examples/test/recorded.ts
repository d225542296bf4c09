/** What python/job.py prints. */
export const IN_NUMPY = 0.09096844458665918;
