/** A browser with one tab. */
export interface Tab {
  /** Resolves if the browser or its page dies. */
  crashed: Promise<unknown>;
  goto(url: string): Promise<void>;
  /** Returns the value of an expression, as JSON can hold it. */
  evaluate(expression: string): Promise<unknown>;
  click(selector: string): Promise<void>;
  close(): Promise<void>;
}
