/** One section of one page, as the search box knows it. */
export interface SearchEntry {
  /** Its address from the site's root, with its anchor. */
  id: string;
  /** "Lesson 1 · A naive lexer" */
  page: string;
  heading: string;
  text: string;
}
