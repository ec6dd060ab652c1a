type SearchSurvey = (sample: () => unknown[], claim: (input: unknown) => void) => void;

/** How far `forAll` has got, for whatever is running the tests. */
export const search = {
  /** Counts the inputs that have been tried, from 1. It is 0 when no search is going on. */
  attempt: 0,
  /** If set, it takes over each search, so as to try every input and not stop at a failure. */
  survey: undefined as SearchSurvey | undefined,
  /** False if it matters only whether a test fails, and not on which input. */
  shrinks: true,
  /** True while a failure is being drawn. A call made for that is not the test's input. */
  viewing: false,
};
