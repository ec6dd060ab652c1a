/** One section of a page, or one term of the glossary, as the search box knows it. */
export interface SearchEntry {
  /** Its address from the site's root, with its anchor. */
  id: string;
  /** "Lesson 1 · A naive lexer" */
  page: string;
  heading: string;
  text: string;
  /** A search for one of these puts the entry first. */
  names?: string[];
}
