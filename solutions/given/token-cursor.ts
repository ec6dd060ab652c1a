import { type Token, UnexpectedToken } from "#given/tokens";

/** A place in a list of tokens, which only goes forward. */
export class TokenCursor {
  private readonly tokens: Token[];
  private next = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  /** Is the next token of this type? */
  sees(type: Token["type"]): boolean {
    return this.peek().type === type;
  }

  /** Advances past the next token and returns it, if it is of this type. */
  take(type: Token["type"]): Token {
    const token = this.peek();
    if (token.type !== type) throw new UnexpectedToken(token);
    this.next += 1;
    return token;
  }

  private peek(): Token {
    if (this.next < this.tokens.length) return this.tokens[this.next];
    throw new Error("The last token has been taken, so there is no next one.");
  }
}
